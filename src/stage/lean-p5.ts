/** Each part installs itself on a global `p5`, if there is one. Here there never is, but the bundler cannot know. */
const SELF_INSTALL = /^if \(typeof p5 !== "undefined"\) \w+\(p5, p5\.prototype\);$/gm;
/** The ways from 2D into WebGL: `filter` and `createFramebuffer`, which `Pen` does not have. */
const INTO_WEBGL = /new (?:FilterRenderer2D\(this\)|Framebuffer\(this\._renderer, options\))/g;
/** An off-screen canvas takes on every part of p5. The 2D renderer only asks whether a value is one. */
const GRAPHICS = /\/\/#region src\/core\/p5\.Graphics\.js[\s\S]*?\/\/#endregion/;
const EMPTY_GRAPHICS = 'class Graphics {}\nfunction graphics(p5) { p5.Graphics = Graphics; }';
/** Loading font files, which is most of the part that draws text. */
const FONT_FILES = 'p5.registerAddon(font);';

/** A build plugin. It cuts the lines that would keep p5's 3D renderer and font parser in a bundle that only draws in 2D. */
export const leanP5Plugin = {
  name: 'lean-p5',
  transform(code: string, id: string): { code: string; moduleSideEffects: false } | undefined {
    if (!/[\\/]p5[\\/]dist[\\/]|[\\/]node_modules[\\/](?:libtess|omggif)[\\/]/.test(id)) return undefined;
    const lean = code
      .replace(SELF_INSTALL, '')
      .replace(INTO_WEBGL, 'undefined')
      .replace(GRAPHICS, EMPTY_GRAPHICS)
      .replace(FONT_FILES, '');
    return { code: lean, moduleSideEffects: false };
  },
};
