/** Tells a changed text from the one that was meant, though not from one that was forged. */
export function checksumOf(bytes: string): number {
  // Fletcher's two sums stay exact in a double for a block this long, so the slow modulo is rare.
  const [block, modulus] = [65536, 67108859];
  let [sum, sumOfSums] = [1, 0];
  for (const from of $range(1, bytes.length, block)) {
    for (const at of $range(from, math.min(from + block - 1, bytes.length))) {
      sum += string.byte(bytes, at);
      sumOfSums += sum;
    }
    [sum, sumOfSums] = [sum % modulus, sumOfSums % modulus];
  }
  return sumOfSums * modulus + sum;
}
