export interface Style {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly struck: boolean;
  readonly superscript: boolean;
  readonly subscript: boolean;
  readonly href: string | null;
}

export const PLAIN: Style = {
  bold: false,
  italic: false,
  underline: false,
  struck: false,
  superscript: false,
  subscript: false,
  href: null,
};

export function sameStyle(a: Style, b: Style): boolean {
  return (
    a === b ||
    (a.bold === b.bold &&
      a.italic === b.italic &&
      a.underline === b.underline &&
      a.struck === b.struck &&
      a.superscript === b.superscript &&
      a.subscript === b.subscript &&
      a.href === b.href)
  );
}
