/**
 * Scrolls `box` just enough to show `target`, clear of what stays fixed at the box's top or left.
 * Not `scrollIntoView`, which would scroll the page as well.
 */
export function reveal(box: Element, target: Element, axis: "down" | "across", fixed: number): void {
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  const shift = (start: number, end: number, room: number): number => Math.min(start - fixed, Math.max(0, end - room));
  if (axis === "down") box.scrollTop += shift(inner.top - outer.top, inner.bottom - outer.top, box.clientHeight);
  else box.scrollLeft += shift(inner.left - outer.left, inner.right - outer.left, box.clientWidth);
}
