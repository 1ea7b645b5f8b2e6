import type { EdgeAttributes, NodeAttributes, SerializedLevel } from './level.ts';

type Types<Attributes> = Partial<Record<keyof Attributes, string>>;

/** Lists are written as JSON in a string, since GEXF 1.2, which most tools read, has no lists of numbers. */
const NODE_TYPES: Types<NodeAttributes> = {
  kind: 'string',
  lines: 'string',
  bounds: 'string',
  timeSpan: 'string',
  parent: 'string',
  representative: 'integer',
  entropy: 'double',
  entering: 'string',
  staying: 'string',
  leaving: 'string',
};
const EDGE_TYPES: Types<EdgeAttributes> = { kind: 'string', neighbours: 'boolean' };

/** A level as GEXF 1.2 text, in pieces. It holds only numbers and the graph's own names, so nothing needs escaping. */
export function* encodeGexf({ attributes, nodes, edges }: SerializedLevel): Generator<string> {
  const { level, levelCount, thinned } = attributes;
  const cut = thinned.length > 0 ? ` Only each node's heaviest ${thinned.join(', ')} edges are present.` : '';
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n';
  yield `<meta><creator>Flowatlas</creator><description>Level ${level} of 0 to ${levelCount - 1}.${cut}</description></meta>\n`;
  yield `<graph mode="static" defaultedgetype="undirected">\n${declare('node', NODE_TYPES)}${declare('edge', EDGE_TYPES)}`;
  yield '<nodes>\n';
  for (const node of nodes) {
    yield `<node id="${node.key}" label="${node.key}">${valuesOf(node.attributes, NODE_TYPES)}</node>\n`;
  }
  yield '</nodes>\n<edges>\n';
  for (const { key, source, target, undirected, attributes } of edges) {
    const ends = `source="${source}" target="${target}"${undirected ? '' : ' type="directed"'}`;
    yield `<edge id="${key}" ${ends} weight="${attributes.weight}">${valuesOf(attributes, EDGE_TYPES)}</edge>\n`;
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}

function declare(owner: 'node' | 'edge', types: Partial<Record<string, string>>): string {
  const rows = Object.entries(types).map(
    ([name, type]) => `<attribute id="${name}" title="${name}" type="${type}"/>\n`,
  );
  return `<attributes class="${owner}">\n${rows.join('')}</attributes>\n`;
}

function valuesOf(attributes: Record<string, unknown>, types: Partial<Record<string, string>>): string {
  let text = '';
  for (const name of Object.keys(types)) {
    const value = attributes[name];
    if (value === undefined) continue;
    text += `<attvalue for="${name}" value="${typeof value === 'string' ? value : JSON.stringify(value)}"/>`;
  }
  return `<attvalues>${text}</attvalues>`;
}
