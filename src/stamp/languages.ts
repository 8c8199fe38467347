// Which files take which comments. Adding a type of file is one row.
import type { StyleName } from "./styles.js";

/** Languages that share the lines that must stay first (preamble.ts), or the way that their content is judged. */
export type Family =
  | "python"
  | "ruby"
  | "docker"
  | "yaml"
  | "markup"
  | "php"
  | "css"
  | "page"
  | "script"
  | "cabal"
  | "tex"
  | "batch"
  | "hack"
  | "swift"
  | "notebook"
  | "elisp"
  | "erlang"
  | "markdown"
  | "rst"
  | "json"
  | "component"
  | "front-matter"
  | "template";

/**
 * A language's name; its extensions, `=file-names` and `!interpreters`; the style that we write and
 * then others that it has; its family; and, where an extension is shared, what its files hold.
 * The first row that fits wins.
 */
type Row = readonly [string, string, readonly [StyleName, ...StyleName[]], Family?, RegExp?];

const C = ["slash", "block"] as const;
const BLOCK = ["block", "slash"] as const;
const HASH = ["hash"] as const;
const XML = ["xml"] as const;
const SQL = ["dash", "block", "hash"] as const;
const HASKELL = ["dash", "haskell"] as const;
const LISP = ["lisp", "bar"] as const;
const PASCAL = ["slash", "ml", "brace"] as const;

/** A shell's start-up files are kept as .bashrc, as bashrc and as work.bashrc. */
const startUp = (names: string): string => names.replace(/\S+/g, "=.$& =$& $&");

// prettier-ignore
export const LANGUAGES: readonly Row[] = [
  // A template language is here only if one of its comments prints nothing. See templates.ts for the others.
  ["Go template", "gotmpl", ["go"], "template"], ["Jinja", "j2 jinja jinja2", ["jinja"], "template", /\{[{%]/],
  ["Handlebars", "hbs handlebars", ["handlebars"], "template"], ["M4", "m4", ["m4", "hash"], "template", /^(?![^]*\bm4_dnl\b)/],

  ["Qt translation", "ts", XML, "markup", /^<(?:\?xml|!DOCTYPE TS)/],
  ["Objective-C", "m", C, undefined, /^\s*(?:#\s*(?:import|include)|@(?:interface|implementation|import)|\/[/*])/m],
  ["MATLAB", "m", ["percent", "matlab"], undefined, /^\s*(?:function\b|classdef\b|%)/m],
  ["Prolog", "pl pro prolog", ["percent", "block"], undefined, /^:-|^[a-z]\w*(?:\(.*\))?\s*:-/m],
  ["Coq", "v", ["ml"], undefined, /^(?:Require|From \S+ Require|Theorem|Lemma|Inductive|Definition|Fixpoint) /m],
  ["Forth", "fs 4th fth forth", ["backslash"], undefined, /^: \S+ /m],
  ["D", "d di", [...C, "plus"], undefined, /^\s*(?:module|import|void|int|class|struct|enum|auto)\s/m],
  ["Puppet", "pp", HASH, undefined, /^\s*(?:class|define|node|include) |=>/m],
  ["Pascal", "pas dpr lpr pp", PASCAL, undefined, /^\s*(?:program|unit|library|begin|procedure|function)\b/im],
  ["GNU assembler", "s", ["block", "hash", "slash"], undefined, /^\s*\.(?:text|globl|global|section|file|data)\b/m],
  ["Go assembler", "s", C, undefined, /^TEXT .*\(SB\)/m],
  ["Astro", "astro", C, "front-matter", /^---[ \t]*\r?\n/],
  ["Perl test", "t", HASH, undefined, /^(?:use (?:Test|strict|warnings|lib|v?[56]|[A-Z]\w*::)|BEGIN\s*\{|#!.*perl)/m],
  ["Bazel", "=build =workspace =buck build", HASH, undefined, /^[\w.]+(?:\(| = )/m],
  ["NASM", "asm nasm", ["semicolon"]],

  // C89 has no line comments, and headers are shared with linker scripts and assemblers.
  ["C", "c h", BLOCK], ["Yacc", "y yy", BLOCK, undefined, /^%%/m], ["Lex", "l lex", BLOCK, undefined, /^%%/m], ["Linker script", "ld lds", ["block"]], ["SAS", "sas", ["block"]],
  ["C++", "cc cpp cxx c++ hh hpp hxx h++ ipp tpp cppm ixx inl", C], ["Objective-C++", "mm", C], ["C#", "cs csx", C],
  ["CUDA", "cu cuh", C], ["Arduino", "ino", C], ["Java", "java", C], ["Kotlin", "kt kts !kotlin", C],
  ["Scala", "scala sbt !scala", C], ["Groovy", "groovy gvy =jenkinsfile !groovy", C], ["Gradle", "gradle", C],
  ["JavaScript", "js mjs cjs !node !nodejs !bun", C, "script"], ["JSX", "jsx", C, "script"], ["TypeScript", "ts mts cts !deno !ts-node !tsx", C, "script"],
  ["TSX", "tsx", C, "script"], ["JSON with comments", "jsonc", C, "json"], ["JSON5", "json5", C, "json"], ["Jsonnet", "jsonnet libsonnet", [...C, "hash"], "json"],
  ["Go", "go", C], ["Go module", "=go.mod =go.work", ["slash"]], ["Rust", "rs", C], ["Swift", "swift !swift", C, "swift"],
  ["Dart", "dart !dart", C], ["Zig", "zig zon", ["slash"]], ["Odin", "odin", C], ["Vala", "vala vapi", C], ["Haxe", "hx", C],
  ["F#", "fs fsi fsx", ["slash", "ml"]], ["Reason", "rei", C], ["ReScript", "res resi", C, undefined, /^(?:let|open|type|module) /m],
  ["Gleam", "gleam", ["slash"]], ["Solidity", "sol", C], ["Move", "move", C], ["Cairo", "cairo", ["slash"]],
  ["Verilog", "v vh", C], ["SystemVerilog", "sv svh", C], ["Bluespec", "bsv", C], ["Chapel", "chpl", C], ["Pony", "pony", C],
  ["ActionScript", "as", C], ["Apex", "apex trigger", C], ["Ballerina", "bal", ["slash"]], ["Ceylon", "ceylon", C],
  ["Processing", "pde", C], ["QML", "qml", C], ["Q#", "qs", ["slash"]], ["Dafny", "dfy", C], ["Squirrel", "nut", C],
  ["Wren", "wren", C], ["Xtend", "xtend", C], ["Stan", "stan", C], ["OpenSCAD", "scad", C], ["Typst", "typ", C],
  ["GLSL", "glsl vert frag geom comp tesc tese", C], ["HLSL", "hlsl hlsli", C], ["WGSL", "wgsl", C], ["Metal", "metal", C],
  ["Protocol Buffers", "proto", C], ["Thrift", "thrift", [...C, "hash"]], ["FlatBuffers", "fbs", C], ["AIDL", "aidl", C],
  ["Web IDL", "webidl", C], ["Smithy", "smithy", ["slash"]], ["Prisma", "prisma", ["slash"]], ["CUE", "cue", ["slash"]],
  ["Pkl", "pkl", C, undefined, /^(?:(?:amends|module|import|extends|class|local|open|abstract|typealias|function) |\w+(?: =| \{|: ))/m], ["KDL", "kdl", C], ["RON", "ron", C], ["Bicep", "bicep", C], ["ANTLR", "g4", C],
  ["Device tree", "dts dtsi", C], ["Graphviz", "gv dot", C], ["TableGen", "td", C], ["MLIR", "mlir", ["slash"]],
  ["Xcode settings", "xcconfig", ["slash"]], ["Soong", "=android.bp", C], ["AsciiDoc", "adoc asciidoc", ["slash"], "page"], ["Hack", "hack", C, "hack"],
  ["PHP", "php phtml !php", ["slash", "block", "hash"], "php"],
  ["CSS", "css pcss", ["block"], "css"], ["SCSS", "scss", C, "css"], ["Sass", "sass", C, "css"], ["Less", "less", C, "css"],
  ["Stylus", "styl", C, "css"],

  ["Python", "py pyi pyw =sconstruct =sconscript !python !pypy !uv", HASH, "python"], ["Cython", "pyx pxd pxi", HASH, "python"],
  ["Ruby", "rb rake gemspec ru podspec =gemfile =rakefile =vagrantfile =podfile !ruby !jruby", ["hash", "ruby"], "ruby"],
  ["Shell", `sh ksh !sh !dash !ash !ksh =.profile ${startUp("shrc kshrc mkshrc envrc xinitrc xprofile")}`, HASH],
  ["Bash", `bash bats !bash ${startUp("bashrc bash_profile bash_login bash_logout bash_aliases")}`, HASH],
  ["Zsh", `zsh zsh-theme !zsh ${startUp("zshrc zshenv zprofile zlogin zlogout")}`, HASH],
  ["Fish", "fish !fish", HASH], ["C shell", `csh tcsh !csh !tcsh ${startUp("cshrc tcshrc")}`, HASH], ["Nushell", "nu !nu", HASH],
  ["PowerShell", "ps1 psm1 psd1 !pwsh", ["hash", "powershell"]], ["Perl", "pl pm !perl", HASH], ["Raku", "raku rakumod !raku", HASH],
  ["Awk", "awk !awk !gawk !mawk !nawk", HASH], ["jq", "jq", HASH], ["Tcl", "tcl tk !tclsh !wish !expect", HASH],
  ["R", "r !rscript", HASH, "notebook"], ["Julia", "jl !julia", ["hash", "julia"], "notebook"], ["Elixir", "ex exs !elixir", HASH],
  ["Crystal", "cr !crystal", HASH], ["Nim", "nim nims nimble", ["hash", "nim"]], ["CoffeeScript", "coffee", ["hash", "coffee"], "script"], ["Mojo", "mojo", HASH],
  ["GDScript", "gd", HASH], ["Janet", "janet", HASH], ["Vyper", "vy", HASH], ["Gnuplot", "gnuplot !gnuplot", HASH],
  ["Make", "mk mak =makefile =gnumakefile !make", HASH], ["Automake", "am", HASH], ["CMake", "cmake =cmakelists.txt", ["hash", "cmake"]],
  ["Meson", "=meson.build =meson_options.txt =meson.options", HASH], ["Ninja", "ninja", HASH], ["GN", "gn gni", HASH],
  ["Starlark", "bzl star bazel bzlmod bazelrc =.bazelrc =tiltfile", HASH], ["Just", "just =justfile", HASH], ["Earthly", "=earthfile", HASH],
  ["BitBake", "bb bbappend bbclass", HASH], ["Kconfig", "=kconfig", HASH], ["Snakemake", "smk =snakefile", HASH],
  ["Dockerfile", "dockerfile containerfile =dockerfile =containerfile", HASH, "docker"], ["YAML", "yaml yml", HASH, "yaml"],
  ["TOML", "toml", HASH], ["HCL", "hcl nomad", ["hash", "slash", "block"]], ["Terraform", "tf tfvars", ["hash", "slash", "block"]],
  ["Nix", "nix", ["hash", "block"]], ["Nickel", "ncl", HASH], ["Rego", "rego", HASH], ["GraphQL", "graphql gql", HASH],
  ["Cap'n Proto", "capnp", HASH], ["Java properties", "properties", ["hash", "bang"]], ["Gherkin", "feature", HASH],
  ["Robot Framework", "robot", HASH], ["SPARQL", "sparql rq", HASH], ["Turtle", "ttl", HASH], ["nginx", "=nginx.conf", HASH],
  ["Setuptools", "=setup.cfg", ["hash", "semicolon"]],
  ["systemd", "service socket timer", HASH, undefined, /^\[(?:Unit|Service|Socket|Timer)\]/m],

  ["SQL", "sql ddl", SQL], ["PL/SQL", "pks pkb plsql", SQL], ["PL/pgSQL", "pgsql", SQL], ["HiveQL", "hql", SQL], ["CQL", "cql", [...SQL, "slash"]],
  ["Lua", "lua rockspec !lua !luajit", ["dash", "lua"]], ["Luau", "luau", ["dash", "lua"]], ["MoonScript", "moon", ["dash"]],
  ["Haskell", "hs hsc !runhaskell !runghc", HASKELL], ["Cabal", "cabal =cabal.project", ["dash"], "cabal"], ["Elm", "elm", HASKELL],
  ["PureScript", "purs", HASKELL], ["Idris", "idr", HASKELL], ["Agda", "agda", HASKELL], ["Dhall", "dhall", HASKELL],
  ["Lean", "lean", ["dash", "lean"]], ["Ada", "adb ads gpr", ["dash"]], ["VHDL", "vhd vhdl", ["dash"]], ["Futhark", "fut", ["dash"]],
  ["AppleScript", "applescript !osascript", ["dash", "ml"]],

  ["Common Lisp", "lisp asd !sbcl", LISP], ["Emacs Lisp", "el", LISP, "elisp"], ["Scheme", "scm ss sld !guile", LISP],
  ["Racket", "rkt !racket", LISP], ["Clojure", "clj cljs cljc edn !bb", LISP], ["Fennel", "fnl", LISP], ["Hy", "hy", LISP],
  ["WebAssembly text", "wat wast", LISP], ["SMT-LIB", "smt2", LISP], ["LLVM IR", "ll", ["semicolon"], undefined, /^(?:define|declare|target) /m],
  ["INI", "ini", ["semicolon", "hash"]], ["AutoHotkey", "ahk", ["semicolon"]], ["AutoIt", "au3", ["semicolon"]],
  ["NSIS", "nsi nsh", ["semicolon"]], ["Inno Setup", "iss", ["semicolon"]],

  ["Erlang", "erl hrl =rebar.config", ["percent"], "erlang"], ["TeX", "tex ltx sty", ["percent"], "tex"], ["LilyPond", "ly ily", ["percent"]],
  ["OCaml", "ml mli mll !ocaml", ["ml"]], ["Standard ML", "sml", ["ml"]], ["Isabelle", "thy", ["ml"]], ["Wolfram", "wl wls", ["ml"], "notebook"],
  ["Fortran", "f90 f95 f03 f08 f for", ["bang"]], ["Factor", "factor", ["bang"]], ["COBOL", "cob cbl cpy", ["cobol"]],
  ["Visual Basic", "vb", ["apostrophe", "rem"]], ["VBScript", "vbs", ["apostrophe", "rem"]], ["Vim script", "vim =.vimrc", ["quote"]],
  ["ABAP", "abap", ["star"]], ["Stata", "ado", ["star"]], ["Batch", "bat cmd", ["rem"], "batch"], ["Autoconf", "ac", ["dnl", "hash"]],
  ["XQuery", "xq xqy xqm", ["xquery"], "component"], ["reStructuredText", "rst", ["rst"], "rst"], ["MDX", "mdx", ["jsx"], "page"],

  ["HTML", "html htm xhtml", XML, "markup"], ["XML", "xml xsd wsdl rss atom kml gpx", XML, "markup"], ["XSLT", "xsl xslt", XML, "markup"],
  ["SVG", "svg", XML, "markup"], ["XAML", "xaml axaml", XML, "markup"], ["Property list", "plist", XML, "markup", /^</],
  ["MSBuild", "csproj fsproj vbproj vcxproj props targets", XML, "markup", /^\s*</], ["Vue", "vue", XML, "component"], ["Svelte", "svelte", XML, "component"],
  ["Markdown", "md markdown", XML, "markdown"], ["R Markdown", "rmd qmd", XML, "page"],
];
