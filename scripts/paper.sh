#!/usr/bin/env bash
# Repeats the experiments of Demirović and Musliu on the schools and solvers at hand. See docs/paper.md.
set -euo pipefail

usage() {
  cat <<'END'
Usage: paper.sh SCHOOLS [OPTIONS]

Makes the paper's tables of encodings, solvers and hybrid runs for a folder of schools.
The same command resumes.

  -o DIR                 where the runs, tables and plots go (default paper)
  --time TIME            the limit of each run, as in 90, 5m or 2h (default 60 seconds)
  --seed SEEDS           as in 1-3 (default 1)
  --solver SOLVER        an outside solver, as 'COMMAND {}' or 'NAME=COMMAND {}'; repeat it for more.
                         Without any, clasp, toulbar2 and sat4j are looked for; "none" looks for none
  --solver-format FORMAT legacy (default) or 2022, for all of them, or NAME=2022 for one
  --special-cases        also switch off each special case of the encoder
  --dry-run              only say how long it would take
  --tables-only          run nothing, and write the tables of the runs so far.
                         Options that are left out are those that last made runs in DIR

The program is $BELLSAT, or else the bellsat on the PATH.
END
}

fail() {
  printf 'paper.sh: %s\n' "$2" >&2
  exit "$1"
}

schools='' folder=paper limit='' seeds='' action=run with_special_cases=false look=true
outside=() formats=()
while (($#)); do
  case $1 in
  --*=*)
    set -- "${1%%=*}" "${1#*=}" "${@:2}"
    continue
    ;;
  -o | --time | --seed | --solver | --solver-format)
    (($# > 1)) || fail 2 "$1 needs a value"
    [ -n "$2" ] || fail 2 "$1 needs a value"
    case $1 in
    -o) folder=$2 ;;
    --time) limit=$2 ;;
    --seed) seeds=$2 ;;
    --solver-format) formats+=("$2") ;;
    --solver)
      look=false
      [ "$2" = none ] || outside+=("$2")
      ;;
    esac
    shift
    ;;
  --special-cases) with_special_cases=true ;;
  --dry-run | --tables-only) action=${1#--} ;;
  -h | --help)
    usage
    exit
    ;;
  -*) fail 2 "unknown option $1; see --help" ;;
  *)
    [ -z "$schools" ] || fail 2 "it takes one folder of schools, but $1 follows $schools"
    schools=$1
    ;;
  esac
  shift
done
[ -n "$schools" ] || fail 2 'it needs a folder of schools; see --help'

# After its format's version, the file has a line for each option that last made runs in the folder.
if [ "$action" = tables-only ] && [ -f "$folder/options.txt" ]; then
  recall_solvers=$look recall_formats=$look
  ((${#formats[@]} == 0)) || recall_formats=false
  look=false
  while IFS= read -r line; do
    case $line in
    'version 1') ;;
    version\ *) fail 1 "$folder/options.txt is from a later release" ;;
    --time=*) limit=${limit:-${line#*=}} ;;
    --seed=*) seeds=${seeds:-${line#*=}} ;;
    --solver=*) if $recall_solvers; then outside+=("${line#*=}"); fi ;;
    --solver-format=*) if $recall_formats; then formats+=("${line#*=}"); fi ;;
    --special-cases) with_special_cases=true ;;
    esac
  done <"$folder/options.txt"
fi
limit=${limit:-60} seeds=${seeds:-1}
[[ $limit =~ ^([0-9]+(\.[0-9]+)?)([smh]?)$ ]] || fail 2 "--time is as in 60, 5m or 2h, and not $limit"
amount=${BASH_REMATCH[1]} unit=${BASH_REMATCH[3]:-s}
limit=$amount$unit
bellsat=${BELLSAT:-bellsat}
command -v "$bellsat" >/dev/null || fail 1 "cannot find $bellsat: put it on the PATH, or set BELLSAT to its path"

# Debian's solvers, each with the options that make it print its best model when it is stopped.
if $look; then
  sat4j=/usr/share/java/org.ow2.sat4j.maxsat.jar
  if command -v clasp >/dev/null; then outside+=('clasp=clasp {}'); fi
  if command -v toulbar2 >/dev/null; then outside+=('toulbar2=toulbar2 {} -s'); fi
  if [ -f "$sat4j" ] && command -v java >/dev/null; then outside+=("sat4j=java -jar $sat4j -i {}"); fi
fi

# The flags of each experiment. Bash 3 counts an empty array as unset, hence the ${list+...}.
finalists=('--encoding=S,C,A' '--encoding=S,S,-')
paper_encodings=('--encoding=CN,C,A' '--encoding=S,C,A' '--encoding=S,C,CN' '--encoding=S,S,-' '--encoding=CN,CN,-'
  '--encoding=S,A,-' '--encoding=S,CN,-')
later_encodings=(--encoding=smallest --encoding=auto)
special_cases=()
for name in bundles pools classes direct-roles symmetric-roles once-a-day short-form full-weeks twins special-cases; do
  special_cases+=("--encoding=no-$name")
done
# Encodings are compared by linear search, since anytime anneals what most of them encode alike.
own=(--solver=linear)
other_algorithms=('--solver=anytime,binary,wpm1,oll')
given=(${outside+"${outside[@]/#/--solver=}"} ${formats+"${formats[@]/#/--solver-format=}"})
first_solvers=("${own[@]}" ${given+"${given[@]}"})
best_solvers=(--solver=anytime ${given+"${given[@]}"})
searches=('--mode=localsearch,goal,hybrid' '--encoding=S,C,A')

campaign=("$bellsat" bench --output="$folder/runs" --time="$limit" --seed="$seeds" --threads=1)
bench() { "${campaign[@]}" "$@" -- "$schools"; }

# each_experiment COMMAND gives the command each one's title and flags. No run is in two of them.
each_experiment() {
  "$1" Encodings "${first_solvers[@]}" "${paper_encodings[@]}" "${later_encodings[@]}"
  "$1" Solvers "${other_algorithms[@]}" "${finalists[@]}"
  "$1" 'Hybrid runs' "${searches[@]}"
  if $with_special_cases; then "$1" 'Special cases' "${own[@]}" "${special_cases[@]}"; fi
}

# A file that cannot be read is reported once, and spoils nothing else. Wrong usage ends it all.
to_go=0 status=0 reported=false
count() {
  local missing code=0
  if $reported; then
    missing=$(bench --dry-run --quiet "${@:2}" 2>/dev/null) || code=$?
  else
    missing=$(bench --dry-run --quiet "${@:2}") || code=$?
  fi
  ((code < 2)) || exit "$code"
  ((code == 0)) || status=1
  reported=true
  [ -z "$missing" ] || to_go=$((to_go + $(wc -l <<<"$missing")))
}

# The campaign runs in the background, since a shell takes no signal while it waits for one in the foreground.
run() {
  printf '\n== %s\n' "$1" >&2
  "${campaign[@]}" "${@:2}" -- "$schools" >/dev/null &
  wait $! || status=1
}

# stop SIGNAL passes one on. After the terminal's Ctrl-C that must be SIGHUP, as any other would hurry the campaign.
stop() {
  trap - INT TERM HUP
  kill "-$1" $! 2>/dev/null || true
  wait
  fail 1 'interrupted; the same command resumes, and with --tables-only writes the tables so far'
}

# refuse FLAGS... ends the script where a table has no runs, and lets bench say which there are.
refuse() {
  bench --select --quiet "$@" >/dev/null || true
  fail 1 "no table is changed, since one would lose all its runs: $folder has its runs under other settings; resume, or give the schools, --time and --seed that made them"
}

# table NAME TITLE FLAGS... adds to the page of all tables, and writes LaTeX and CSV.
table() {
  local markdown
  markdown=$(bench --select --quiet "${@:3}" 2>/dev/null) || true
  printf '\n## %s\n\n%s\n' "$2" "${markdown:-No runs yet.}" >>"$draft/tables.md"
  if [ -z "$markdown" ]; then
    [ ! -f "$folder/$1.csv" ] || refuse "${@:3}"
    return 0
  fi
  has_table=true
  bench --select --quiet --format=latex "${@:3}" >"$draft/$1.tex" 2>/dev/null || true
  bench --select --quiet --format=csv "${@:3}" >"$draft/$1.csv" 2>/dev/null || true
}

# plots NAME FLAGS...
plots() {
  bench --select --quiet --anytime="$draft/$1-anytime.svg" --cactus="$draft/$1-cactus.svg" "${@:2}" >/dev/null 2>&1 || true
}

# The tables are drafted apart, so that the earlier ones stay until all the new ones are made.
write_tables() {
  draft=$(mktemp -d) has_table=false
  trap 'rm -rf "$draft"' EXIT
  local all_solvers=("${first_solvers[@]}" "${other_algorithms[@]}")
  printf "# The paper's tables, at %s a run\n" "$limit" >"$draft/tables.md"
  if [ "$action" = tables-only ] && ((to_go > 0)); then
    printf '\nThey are unfinished. Runs to go: %d.\n' "$to_go" >>"$draft/tables.md"
    printf 'paper.sh: warning: these tables and plots are unfinished\n' >&2
  fi
  table encodings 'Encodings (Tables 1 and 2)' --columns=encoding "${first_solvers[@]}" "${paper_encodings[@]}"
  table ranks 'Ranks of the encodings (Table 3)' --columns=encoding --cells=rank "${first_solvers[@]}" "${paper_encodings[@]}"
  table solvers 'Solvers, on the two best encodings (Tables 4 to 7)' --columns=solver "${all_solvers[@]}" "${finalists[@]}"
  table hybrid 'MaxSAT, local search and their combination (Tables 8 and 9)' --columns=solver \
    --mode=maxsat "${searches[@]}" "${best_solvers[@]}"
  table sizes 'Sizes of the formulas (Table 10)' --columns=encoding --cells=size "${own[@]}" "${paper_encodings[@]}" "${later_encodings[@]}"
  table smallest 'The smallest encoding (Table 11)' --columns=encoding "${first_solvers[@]}" "${finalists[@]}" "${later_encodings[@]}"
  if $with_special_cases; then
    table special-cases 'Special cases switched off' --columns=encoding "${own[@]}" --encoding=auto "${special_cases[@]}"
    table special-sizes 'Sizes with special cases switched off' --columns=encoding --cells=size \
      "${own[@]}" --encoding=auto "${special_cases[@]}"
  fi
  $has_table || refuse "${own[@]}"
  plots encodings "${own[@]}" "${paper_encodings[@]}"
  plots solvers "${all_solvers[@]}" "${finalists[0]}"
  plots hybrid --mode=maxsat "${searches[@]}" "${best_solvers[@]}"
  # Those of other options would be taken for these.
  rm -f "$folder"/special-{cases,sizes}.{tex,csv}
  mv -f "$draft"/* "$folder"
}

printf 'Outside solver: %s\n' "${outside[@]:-none}" >&2
each_experiment count
if ((to_go == 0)) && [ ! -d "$folder/runs" ]; then fail 1 "there is no school to solve in $schools"; fi
LC_ALL=C awk -v runs="$to_go" -v amount="$amount" -v unit="$unit" 'BEGIN {
  minutes = int(runs * amount * 60 ^ (index("smh", unit) - 2) + 0.999)
  printf "Runs to go: %d, of %s%s each. ", runs, amount, unit
  printf "That is about %d h %d min, less what ends early with a proof.\n", minutes / 60, minutes % 60
}' >&2
[ "$action" != dry-run ] || exit "$status"

if [ "$action" = run ]; then
  mkdir -p "$folder"
  {
    printf '%s\n' 'version 1' "--time=$limit" "--seed=$seeds" ${given+"${given[@]}"}
    if $with_special_cases; then echo --special-cases; fi
  } >"$folder/options.txt"
  trap 'stop HUP' INT HUP
  trap 'stop TERM' TERM
  each_experiment run
  trap - INT TERM HUP
fi
[ -d "$folder/runs" ] || fail 1 "$folder holds no runs"
write_tables
printf '\nThe tables are in %s, with LaTeX, CSV and plots beside it.\n' "$folder/tables.md" >&2
((status == 0)) || fail 1 'some schools or runs have failed, as said above; the same command tries them again'
