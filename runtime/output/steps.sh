# What is done to files before any is replaced (shell.awk).

# Answers with the cause if a command fails. The shell's and the tools' messages end in that, after any path.
fails() {
  "$@" 2>/dev/null && return 1
  error=$("$@" 2>&1) && return 1
  error=${error##*: }
  cause=${error:-a command failed}
}

# step NUMBER COMMAND...
step() {
  number=$1
  shift
  fails "$@" || return 0
  answer "$number" "$cause" end
  exit
}

# A stage is private, and no other run has made it.
stage() { mkdir -p "${1%/*}/" && (umask 077 && mkdir "$1"); }
empty() { true >"$1"; }
touchable() { true >>"$1"; }
copy() { (umask 077 && cat <"$1" >"$2") && { touch -r "$1" "$2" || true; }; }

# mode MODE FILE... leaves the files alone if they have it already.
mode() {
  bits=$1
  shift
  [ "$bits" != +x ] && [ -z "$(find "$@" ! -perm "$bits" 2>&1 || echo failed)" ] || chmod "$bits" "$@"
}
