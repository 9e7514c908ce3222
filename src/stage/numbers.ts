import { inProse } from '../i18n/numbers.ts';
import * as asCode from '../runner/numbers.ts';
import type { Point } from '../runner/protocol.ts';

export const formatNumber = (value: number): string => inProse(asCode.formatNumber(value));

export const formatPoint = (point: Point): string => inProse(asCode.formatPoint(point));
