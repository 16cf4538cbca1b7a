import assert from "node:assert/strict";
import { test } from "node:test";

import { nearestAddresses } from "../../site_src/scripts/search/addresses.js";

const ADDRESSES = ["", "about/", "data/", "estimator/", "prairie/", "prairie/rates/r1/", "prairie/rates/r2/"];

test("every typo of one letter finds its address", () => {
  for (const address of ["about/", "estimator/", "prairie/"]) {
    for (let at = 0; at < address.length - 1; at += 1) {
      const [before, after] = [address.slice(0, at), address.slice(at + 1)];
      const swapped = before + after[0] + address[at] + after.slice(1);
      for (const lost of [before + after, `${before}z${after}`, `${before}z${address.slice(at)}`, swapped]) {
        assert.deepEqual(nearestAddresses(ADDRESSES, lost), [address], lost);
      }
    }
  }
});

test("the nearest are offered, and all of them where they tie", () => {
  assert.deepEqual(nearestAddresses(ADDRESSES, "prarie/rates/r2/"), ["prairie/rates/r2/"]);
  assert.deepEqual(nearestAddresses(ADDRESSES, "prairie/rates/r3/"), ADDRESSES.slice(-2));
});

test("another word is no typo", () => {
  for (const lost of ["dams/", "x/", "elevator/"]) assert.deepEqual(nearestAddresses(ADDRESSES, lost), []);
});
