/** A template or a page of the manual, which the bundler and vitest both inline as text. */
declare module '*?raw' {
  const text: string;
  export default text;
}
