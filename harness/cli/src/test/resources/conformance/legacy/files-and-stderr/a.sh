echo >file || exit 1; head -c 1100000 /dev/zero >&2; read n; echo $((2 * n))
