// css-tree ships no types, and its whole parser takes longer to load than a page takes to read.
declare module "css-tree/tokenizer" {
  export function tokenize(source: string, onToken: (type: number, start: number, end: number) => void): void;
  export const tokenTypes: Record<
    | "CDC"
    | "CDO"
    | "Comment"
    | "Function"
    | "LeftCurlyBracket"
    | "LeftParenthesis"
    | "LeftSquareBracket"
    | "RightCurlyBracket"
    | "RightParenthesis"
    | "RightSquareBracket"
    | "Semicolon",
    number
  >;
}
