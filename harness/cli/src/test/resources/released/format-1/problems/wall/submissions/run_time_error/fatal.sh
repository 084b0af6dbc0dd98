echo "fatal: no shields" >&2
echo "giving up" >&2
exit 1
