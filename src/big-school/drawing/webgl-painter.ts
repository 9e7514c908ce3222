import type { Camera } from '../camera.ts';
import { type Snapshot, TEXELS_A_ROW } from '../snapshot.ts';
import fragmentShader from './fish.frag?raw';
import vertexShader from './fish.vert?raw';
import { fitCanvas, lengthOf, type SchoolPainter } from './painter.ts';

/** An instance as small as one fish leaves most of a graphics card idle, and in software it is many times slower. */
const FISH_AN_INSTANCE = 256;
const TWO_TRIANGLES = [0, 1, 2, 2, 1, 3];

/** Draws each flock with one call, as instances of a batch of rectangles that look their fish up in a texture. */
export class WebglPainter implements SchoolPainter {
  private readonly canvas: HTMLCanvasElement;
  private readonly gl: WebGL2RenderingContext;
  private readonly uniforms = new Map<string, WebGLUniformLocation | null>();
  private uploaded: Snapshot | undefined;
  private uploadedLength = 0;

  private constructor(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext) {
    this.canvas = canvas;
    this.gl = gl;
  }

  /** Nothing, if the browser has no WebGL2 or rejects the shaders. */
  static create(canvas: HTMLCanvasElement, onRestored: () => void): WebglPainter | undefined {
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
    const painter = gl && new WebglPainter(canvas, gl);
    if (!painter?.prepare()) return undefined;
    // A laptop that sleeps or changes graphics card takes the context away. It gives it back only if asked.
    canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    canvas.addEventListener('webglcontextrestored', () => painter.prepare() && onRestored());
    return painter;
  }

  paint(snapshot: Snapshot, camera: Camera): void {
    const { gl, canvas } = this;
    const { scale, box, centre } = camera;
    const density = fitCanvas(canvas, camera);
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    if (snapshot !== this.uploaded) this.upload(snapshot.fish);
    this.uploaded = snapshot;
    this.set('sea', snapshot.width, snapshot.height);
    this.set('centre', centre.x, centre.y);
    this.set('toScreen', (2 * scale) / box.width, (-2 * scale) / box.height);
    this.set('pixelsAUnit', scale * density);
    this.set('everyone', snapshot.herring + snapshot.hunters);
    this.set('time', snapshot.step % 100_000);
    this.paintFlock(0, snapshot.herring, false, camera);
    this.paintFlock(snapshot.herring, snapshot.hunters, true, camera);
  }

  finish(): void {
    const { gl } = this;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  private paintFlock(first: number, count: number, isHunter: boolean, camera: Camera): void {
    const { gl } = this;
    if (count === 0) return;
    this.set('hunter', Number(isHunter));
    this.set('fishLength', lengthOf(isHunter, camera));
    this.set('flock', first, first + count);
    const corners = Math.min(count, FISH_AN_INSTANCE) * TWO_TRIANGLES.length;
    gl.drawElementsInstanced(gl.TRIANGLES, corners, gl.UNSIGNED_SHORT, 0, Math.ceil(count / FISH_AN_INSTANCE));
  }

  private upload(fish: Float32Array): void {
    const { gl } = this;
    const rows = fish.length / (4 * TEXELS_A_ROW);
    if (fish.length === this.uploadedLength)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, TEXELS_A_ROW, rows, gl.RGBA, gl.FLOAT, fish);
    else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TEXELS_A_ROW, rows, 0, gl.RGBA, gl.FLOAT, fish);
    this.uploadedLength = fish.length;
  }

  private set(name: string, x: number, y?: number): void {
    const location = this.uniforms.get(name) ?? null;
    if (y === undefined) this.gl.uniform1f(location, x);
    else this.gl.uniform2f(location, x, y);
  }

  private prepare(): boolean {
    const { gl } = this;
    const program = gl.createProgram();
    for (const [kind, source] of [
      [gl.VERTEX_SHADER, vertexShader],
      [gl.FRAGMENT_SHADER, fragmentShader],
    ] as const) {
      const shader = gl.createShader(kind);
      if (!shader) return false;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return false;
    gl.useProgram(program);
    for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index++) {
      const name = gl.getActiveUniform(program, index)?.name ?? '';
      this.uniforms.set(name, gl.getUniformLocation(program, name));
    }
    const batch = Array.from({ length: FISH_AN_INSTANCE }, (_, fish) =>
      TWO_TRIANGLES.map((corner) => 4 * fish + corner),
    );
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(batch.flat()), gl.STATIC_DRAW);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    this.set('fishAnInstance', FISH_AN_INSTANCE);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.uploaded = undefined;
    this.uploadedLength = 0;
    return true;
  }
}
