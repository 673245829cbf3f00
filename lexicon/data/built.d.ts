// The modules that lexicon/compile/ writes into dist/built/.

declare module '#built/roots' {
  const index: string;
  export default index;
}

declare module '#built/version' {
  const version: string;
  export default version;
}

declare module '#built/irregular' {
  const text: string;
  export default text;
}

declare module '#built/counts' {
  const packed: string;
  export default packed;
}

declare module '#built/weights' {
  const packed: string;
  export default packed;
}

declare module '#built/glosses' {
  const table: string;
  export default table;
}

declare module '#built/frequencies' {
  const packed: string;
  export default packed;
}
