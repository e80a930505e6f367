import "../support/lesson.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { GALLERY } from "../../src/lesson/gallery.js";

test("every trap of the gallery has a room, and a title and a note in both languages", () => {
  const subjects = (parts) => parts.map(({ subject }) => subject);
  assert.deepEqual(subjects(GALLERY_TEXT.pl), subjects(GALLERY_TEXT.en));
  assert.ok(GALLERY[1].examples.length >= 8);
  for (const { name, room, title, note } of GALLERY[1].examples) {
    assert.ok(room.count > 0, name);
    for (const language of ["en", "pl"]) assert.match(`${title[language]}|${note[language]}`, /^[^.*]+\|.+\.$/, name);
  }
});
