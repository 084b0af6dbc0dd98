echo 1 >"$3/nextpass.in"; exit 43
