head -c 1100000 /dev/zero >file; read n; echo $((2 * n))
