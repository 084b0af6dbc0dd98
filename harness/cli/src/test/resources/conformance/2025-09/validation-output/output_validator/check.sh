head -c 1100000 /dev/zero >"$3/log"; exit 42
