/** A worker has none of its page's fonts, so it is told where they are. */

export interface Font extends FontFaceDescriptors {
  readonly family: string;
  readonly source: string;
}

export function fontsOf({ styleSheets, baseURI, location }: Document): Font[] {
  // The rules of another origin's sheet, such as an extension's, may not be read.
  const sheets = [...styleSheets].filter(({ href }) => href?.startsWith(location.origin) ?? true);
  return sheets.flatMap(({ cssRules, href }) =>
    [...cssRules]
      .filter((rule) => rule instanceof CSSFontFaceRule)
      .map(({ style }) => {
        const read = (name: string): string | undefined =>
          style.getPropertyValue(name) || undefined;
        const located = (_: string, path: string): string =>
          `url("${new URL(path, href ?? baseURI).href}")`;
        return {
          family: read("font-family")?.replaceAll('"', "") ?? "",
          source: read("src")?.replace(/url\("?(.+?)"?\)/g, located) ?? "",
          style: read("font-style"),
          weight: read("font-weight"),
          unicodeRange: read("unicode-range"),
        };
      }),
  );
}

/** Each is fetched when it is first used. */
export function addFonts(fonts: readonly Font[], to: FontFaceSet): void {
  for (const { family, source, ...descriptors } of fonts)
    to.add(new FontFace(family, source, descriptors));
}
