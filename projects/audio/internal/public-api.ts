// What the entry points share. It is no part of the public API, and any release may change it.
// An app that builds from this source loads at its start all that it uses of `picked-names`, and the rest on demand.
export * from './directive/read-graph';
export * from './picked-names';
export * from './platform/wav-file';
