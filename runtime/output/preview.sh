# differ OLD NEW OLD_LABEL NEW_LABEL prints the patch, and fails if there is one (preview.awk).
# A system may have no diff, or one without -a and -L.
differ() {
  diff -u -a -L "$3" -L "$4" "$1" "$2" 2>/dev/null
  status=$?
  [ $status -gt 1 ] || return $status
  cmp -s "$1" "$2" 2>/dev/null
  case $? in
    0) return 0 ;;
    1) printf 'Files %s and %s differ\n' "$3" "$4" ;;
    *) printf 'cannot compare %s with %s: that needs diff or cmp\n' "$3" "$4" >&2 ;;
  esac
  return 1
}
