mktemp >&2 || exit 1; read n; echo $((2 * n))
