# Only the pattern in languages.yaml makes this MLE.
echo "out of space" >&2
exit 1
