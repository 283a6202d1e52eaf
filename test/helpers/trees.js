/** A tree without what no reader of it sees: comments, line ends, and what stands around the head and the body. */
export function shapeOf($) {
  const lines = (text) => text.replace(/\r\n?/g, "\n");
  const shape = (node) => {
    const children = [];
    for (const child of node.children) {
      if (child.attribs) children.push(shape(child));
      else if (child.type !== "text" || !child.data || /^(?:html|head)$/.test(node.name)) continue;
      else if (typeof children.at(-1) === "string") children[children.length - 1] += child.data;
      else children.push(child.data);
    }
    // The standard spells a drawing's attributes with capitals and without a prefix.
    const attributes = Object.entries(node.attribs)
      .filter(
        ([name]) => !/^(?:xml|xlink|href|space|lang|title)/.test(name) || !$(node).closest("svg").length,
      )
      .map(([name, value]) => [name.toLowerCase(), lines(value)]);
    return [node.name, attributes, children.map((each) => (typeof each === "string" ? lines(each) : each))];
  };
  return JSON.stringify(shape($.root().children()[0]));
}
