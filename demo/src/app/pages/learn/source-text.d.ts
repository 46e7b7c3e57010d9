// With `{loader: 'text'}`, the build gives a file's text. The suffix tells TypeScript so.
declare module '*?source' {
  const text: string;
  export default text;
}
