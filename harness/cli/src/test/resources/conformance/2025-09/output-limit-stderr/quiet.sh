head -c 600000 /dev/zero >&2; read n; echo $((2 * n))
