read said; [ "$said" = 0 ] || echo "$said" >"$3/score.txt"; exit 42
