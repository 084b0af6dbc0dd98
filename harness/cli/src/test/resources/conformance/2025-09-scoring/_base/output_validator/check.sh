# After its answer, a solution names the files that this is to write, and their content.
read said files content
for file in ${files//,/ }; do echo "$content" >"$3/$file.txt"; done
[ "$said" = "$(cat "$2")" ] && exit 42; exit 43
