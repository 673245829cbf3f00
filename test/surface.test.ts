// What is released stays. `npx vitest run surface -u` records additions; no option records a removal.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../package.json';
import { devrik, serve } from './support/helpers.js';

const RECORD = resolve('test/surface.txt');

function exported() {
  const entries = Object.entries(manifest.exports).map(([path, { types }]) => [path.replace('.', 'devrik'), types]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { strict: true, module: ts.ModuleKind.NodeNext },
  );
  const checker = program.getTypeChecker();
  const isOurs = (symbol) =>
    !symbol.name.startsWith('#') &&
    symbol.declarations?.every((it) => !it.getSourceFile().fileName.includes('node_modules'));
  const membersOf = (type, name) =>
    (type.isUnion() ? type.types : [type]).flatMap((it) =>
      it.isStringLiteral()
        ? `${name} "${it.value}"`
        : it
            .getProperties()
            .filter(isOurs)
            .map((member) => `${name}.${member.name}`),
    );
  return entries.flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((alias) => {
      const [symbol, name] = [
        alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
        `${entry} ${alias.name}`,
      ];
      if (!(symbol.flags & ts.SymbolFlags.Function))
        return [name, ...membersOf(checker.getDeclaredTypeOfSymbol(symbol), name)];
      const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
      return [
        name,
        ...signature.parameters.map((it, index) => `${name}(${index}: ${it.name})`),
        ...membersOf(signature.getReturnType(), `${name}()`),
      ];
    }),
  );
}

function helpPages(path = []) {
  const help = devrik([...path, '--help']).stdout;
  const commands = [...(help.split('Commands:')[1] ?? '').matchAll(/^ {2}(?!help)([a-z]+)/gm)];
  return [[['devrik', ...path].join(' '), help], ...commands.flatMap(([, name]) => helpPages([...path, name]))];
}

function flagsOf([command, help]) {
  const options = help
    .split('Options:')[1]
    .split('\n\n')[0]
    .split(/\n(?= {2}-)/)
    .slice(1);
  return options.flatMap((option) => {
    const flags = option
      .trim()
      .split(/ {2,}/)[0]
      .match(/--?[a-z][\w-]*(?=,| |$)/g);
    const choices = /choices:((?:\s+"\w+",?)+)/.exec(option)?.[1].match(/\w+/g) ?? [];
    return [...flags, ...choices.map((it) => `${flags.at(-1)} ${it}`)].map((it) => `${command} ${it}`);
  });
}

/** Every field and fixed value in a part of the OpenAPI document. */
function fieldsOf(part, path) {
  if (typeof part !== 'object' || part === null) return [];
  const { properties = {}, enum: values = [], ...rest } = part;
  return [
    ...values.map((it) => `${path} "${it}"`),
    ...(part.in ? [`${path} ?${part.name}`] : []),
    ...Object.entries(properties).flatMap(([name, it]) => [`${path}.${name}`, ...fieldsOf(it, `${path}.${name}`)]),
    ...Object.values(rest).flatMap((it) => fieldsOf(it, path)),
  ];
}

async function routes() {
  const server = await serve();
  const { paths, components } = (await server.call('GET', '/v1/openapi.json')).body;
  await server.stop();
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, it]) => [`${method} ${path}`, it]),
  );
  return [
    ...operations.flatMap(([route, { responses, ...request }]) => [
      route,
      ...fieldsOf(request, `${route} request`),
      ...fieldsOf(Object.values(responses)[0], `${route} response`),
    ]),
    ...Object.entries(components.schemas).flatMap(([name, schema]) => fieldsOf(schema, `schema ${name}`)),
  ];
}

const pages = helpPages();

test.each(pages)('%s --help has an example', (command, help) => {
  expect(help).toContain(`Example:\n  $ ${command}`);
});

test('no export, flag or route has been taken away', async () => {
  const surface = new Set([...exported(), ...pages.flatMap(flagsOf), ...(await routes())]);
  const recorded = readFileSync(RECORD, 'utf8').split('\n').filter(Boolean);
  expect(recorded.filter((line) => !surface.has(line))).toEqual([]);
  await expect(`${[...surface].sort().join('\n')}\n`).toMatchFileSnapshot(RECORD);
});
