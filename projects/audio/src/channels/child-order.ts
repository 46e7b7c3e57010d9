import type {ElementRef} from '@angular/core';
import {inDocumentOrder} from 'ngx-audio-graph/internal';

function rootOf(node: Node): Node {
  while (node.parentNode) node = node.parentNode;
  return node;
}

/**
 * The order of the children of a splitter or a merger. No one source knows it: the document loses what a component
 * does not project, a content query misses what is inside other components, and the order of creation is wrong under
 * `@if` and `@for`. So the order is kept, and each source corrects the part that it knows.
 */
export class ChildOrder<T> {
  private children: {readonly item: T; readonly node: Node}[] = [];
  private lastDeclared?: readonly ElementRef<Node>[];

  add(item: T, node: Node): void {
    this.children.push({item, node});
  }

  remove(item: T): void {
    this.children = this.children.filter((child) => child.item !== item);
  }

  /** @param declared The result of the content query. The order in the document overrides it. */
  update(declared: readonly ElementRef<Node>[]): T[] {
    // Only after a change, or hiding a panel that reorders its content would undo what the document said.
    if (declared !== this.lastDeclared) {
      const places = new Map(declared.map(({nativeElement}, place) => [nativeElement, place]));
      this.sortAmong(
        (node) => places.has(node),
        (a, b) => places.get(a)! - places.get(b)!,
      );
    }
    this.lastDeclared = declared;
    for (const root of new Set(this.children.map(({node}) => rootOf(node)))) {
      this.sortAmong((node) => rootOf(node) === root, inDocumentOrder);
    }
    return this.children.map(({item}) => item);
  }

  /** Sorts some of the children. The others keep their places. */
  private sortAmong(isAmong: (node: Node) => boolean, compare: (a: Node, b: Node) => number): void {
    const sorted = this.children.filter(({node}) => isAmong(node)).sort((a, b) => compare(a.node, b.node));
    this.children = this.children.map((child) => (isAmong(child.node) ? sorted.shift()! : child));
  }
}
