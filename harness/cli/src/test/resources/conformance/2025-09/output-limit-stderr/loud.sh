head -c 600000 /dev/zero >&2; printf "%600000s"; read n; echo $((2 * n))
