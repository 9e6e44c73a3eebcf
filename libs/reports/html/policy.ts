/** The page may load and run nothing. It carries this policy itself too, since it is also opened as a file. */
export const NOTE_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'; form-action 'none'";
