// The compiler resolves `Seconds` to `number`, and the unit is lost. So the reference shows such a type as it is written.
import {
  type Application,
  type Context,
  Converter,
  type DeclarationReflection,
  type ParameterReflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import ts from 'typescript';

const UNIT = /\b(Seconds|Hertz|Quarters)\b/;

type Typed = DeclarationReflection | ParameterReflection | SignatureReflection;

function restore(context: Context, reflection: Typed, declaration: ts.Node | undefined): void {
  const written = (declaration as ts.HasType | undefined)?.type;
  // TypeDoc comes to the fields of an object type by itself.
  if (!written || ts.isTypeLiteralNode(written) || !UNIT.test(written.getText())) return;
  reflection.type = context.converter.convertType(context.withScope(reflection), written);
}

export function keepUnits({converter}: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (reflection.kindOf(ReflectionKind.Property))
      restore(context, reflection, context.getSymbolFromReflection(reflection)?.declarations?.[0]);
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, declaration) => {
    if (!declaration) return;
    restore(context, signature, declaration);
    signature.parameters?.forEach((parameter, index) =>
      restore(context.withScope(signature), parameter, declaration.parameters[index]),
    );
  });
}
