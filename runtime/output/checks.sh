# What the commit asks about staged files (checks.awk).

size() { cat "$@" 2>/dev/null | wc -c; }

# can_grow FILE BLOCKS adds so many blocks to the file, and cuts them off again.
# It does not cut by `size`, whose pipe hides a failed read.
can_grow() {
  [ -f "$1" ] || return 0
  bytes=$(wc -c <"$1") || return
  dd if=/dev/zero bs=4096 count="$2" >>"$1" && dd if=/dev/null of="$1" bs=1 seek="${bytes##* }"
} 2>/dev/null

# Whether each file has only one name. A name with a line end in it counts as one more, which is safe.
unlinked() {
  listing=$(ls -ldn "$@" 2>/dev/null) || return
  printf '%s\n' "$listing" | while read -r _ links _; do [ "$links" = 1 ] || exit 1; done
}

owner() { ls -ldn "$1" | { read -r _ _ user group _ && echo "$user:$group"; }; } 2>/dev/null

# renames FILE COPY tells whether the file would keep its other names, its owner and its group.
renames() {
  [ -n "$all_unlinked" ] || unlinked "$1" || return
  [ -O "$1" ] && [ -G "$1" ] && [ -G "$2" ] && return
  before=$(owner "$1") && [ "$before" = "$(owner "$2")" ]
}
