format: 1
tests:
  - name: smallest
    purpose: An input in the plan.
    input: "1 1 1\n0\n"
  - name: longest
    purpose: The largest l and b.
    input: "1 1000 1000\n1\n"
  - name: far-ends
    purpose: An input in a file.
    file: kept/far-ends.in
  - name: most
    purpose: A number, a word, and the end of a range.
    generator: uniform
    args: {n: max, l: 7, spread: inside}
  - name: near_the_ends
    purpose: The other terms, and a draw between two.
    generator: uniform
    args: {n: min+4..max-10, l: min}
  - name: planted
    purpose: A family that promises its answer.
    generator: planted
    args: {n: 20}
  - name: free
    purpose: No arguments.
    generator: uniform
