/** The bundler gives these files as their text. */

declare module "*.l" {
  const text: string;
  export default text;
}

declare module "*.y" {
  const text: string;
  export default text;
}

declare module "*.ebnf" {
  const text: string;
  export default text;
}

declare module "*.lua" {
  const text: string;
  export default text;
}
