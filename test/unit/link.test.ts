import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fingerprint } from '../../src/work/fingerprint.ts';
import { LinkError, packLink, unpackLink } from '../../src/work/link.ts';

const FORMAT = { kind: 'note', version: 2 };
const payload = { code: 'const søstjerne = "🐟"; // Æblegrød\n'.repeat(600) };
const link = packLink(FORMAT, payload);

function linkOf(bytes) {
  const data = Buffer.from(bytes).toString('base64url');
  return `#note=1.${data.length}.${data}.${fingerprint(data)}`;
}

describe('a link', () => {
  it('carries any JSON, in characters that need no escaping', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
        const fragment = packLink(FORMAT, JSON.parse(json));
        expect(fragment).toMatch(/^#note=[\w.-]+[a-z\d]$/);
        expect(JSON.stringify(unpackLink(FORMAT, fragment).payload)).toBe(JSON.stringify(JSON.parse(json)));
      }),
    );
  });

  it('survives a mail program', () => {
    const mailed = `${link.slice(0, 70)}%20%0A${link.slice(70)}).`;
    expect(unpackLink(FORMAT, mailed)).toEqual({ version: 2, payload });
  });

  it('tells its version, and leaves other fragments alone', () => {
    expect(unpackLink({ ...FORMAT, version: 3 }, link).version).toBe(2);
    expect(() => unpackLink({ ...FORMAT, version: 1 }, link)).toThrow('newer');
    for (const other of ['', '#note', '#content', '#lab=1.2.ab.c']) expect(unpackLink(FORMAT, other)).toBeUndefined();
  });

  it('is said to be cut short, wherever it is cut', () => {
    for (let end = '#note='.length; end < link.length; end++)
      expect(() => unpackLink(FORMAT, link.slice(0, end))).toThrow('cut short');
  });

  it('is refused past 1 MB, both ways', () => {
    expect(() => packLink(FORMAT, 'x'.repeat(2 ** 20))).toThrow('1 MB');
    expect(() => unpackLink(FORMAT, linkOf(deflateSync(new Uint8Array(2 ** 23))))).toThrow('1 MB');
  });

  it('never opens as something else when a character is changed', () => {
    fc.assert(
      fc.property(fc.integer({ min: 13, max: link.length - 1 }), fc.constantFrom(...'aZ3-_.%æ'), (at, typed) => {
        fc.pre(link[at] !== typed);
        expect(() => unpackLink(FORMAT, link.slice(0, at) + typed + link.slice(at + 1))).toThrow(LinkError);
      }),
    );
  });

  it('is refused if it holds random bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), (bytes) => {
        expect(() => unpackLink(FORMAT, linkOf(bytes))).toThrow(LinkError);
      }),
    );
  });
});
