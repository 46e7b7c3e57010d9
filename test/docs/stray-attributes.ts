import {CombinedRecursiveAstVisitor, type TmplAstElement, tmplAstVisitAll} from '@angular/compiler';
import type {NgtscProgram} from '@angular/compiler-cli';
import ts from 'typescript';

/** Angular passes over an attribute or event that no directive takes: a misspelt name, or a missing import. */
export function strayAttributes(program: NgtscProgram, file: ts.SourceFile): {line: number; message: string}[] {
  const checker = program.compiler.getTemplateTypeChecker();
  const found: {line: number; message: string}[] = [];

  for (const component of file.statements.filter(ts.isClassDeclaration)) {
    class Visitor extends CombinedRecursiveAstVisitor {
      override visitElement(element: TmplAstElement) {
        const taken = (checker.getDirectivesOfNode(component, element) ?? []).flatMap(({selector, inputs, outputs}) => [
          ...(selector?.match(/\w+/g) ?? []),
          ...inputs.propertyNames,
          ...outputs.propertyNames,
        ]);
        for (const {name, sourceSpan} of [...element.attributes, ...element.outputs]) {
          const needsDirective = element.name === 'ng-container' || /^wa[A-Z]/.test(name);
          if (!needsDirective || taken.includes(name)) continue;
          found.push({line: sourceSpan.start.line + 1, message: `No directive on <${element.name}> takes "${name}".`});
        }
        super.visitElement(element);
      }
    }
    tmplAstVisitAll(new Visitor(), checker.getTemplate(component) ?? []);
  }
  return found;
}
