import v8 from 'node:v8';

/** On a large machine V8 lets the heap grow to four times what is in use before it collects. Half as much again is enough. */
export function keepHeapSmall(): void {
  v8.setFlagsFromString('--heap-growing-percent=50');
}
