# Tab completion for bash. The program itself works out the candidates.
_optline_app() {
    local program=${1/#\~\//$HOME/} record text seen='' prefix='' kept='' typed='' paths='' filter
    local -a words=() inserts=() filters=() extensions
    type -P -- "$program" >/dev/null || program='app'
    COMPREPLY=()

    while IFS= read -r record; do
        text=${record#*$'\t'}
        case $seen$record in
            'optline-complete 1') seen=+ ;;
            +prefix$'\t'*) prefix=$text ;;
            +kept$'\t'*) kept=$text ;;
            +typed$'\t'*) typed=$text ;;
            +insert$'\t'*) inserts+=("$text") ;;
            +word$'\t'*) words+=("${text%%$'\t'*}") ;;
            +part$'\t'*) words+=("${text%%$'\t'*}"); compopt -o nospace 2>/dev/null ;;
            +folders) paths=1 ;;
            +files) paths=1; filters+=('') ;;
            +files$'\t'*) paths=1; IFS=$'\t' read -ra extensions <<<"$text"; filters+=("${extensions[@]}") ;;
        esac
    done < <("$program" --optline-complete 1 "line=${COMP_LINE:0:COMP_POINT}" "rest=${COMP_LINE:COMP_POINT}" "breaks=$COMP_WORDBREAKS" 2>/dev/null </dev/null)

    if [[ $paths ]]; then
        while IFS= read -r text; do
            # Bash marks a folder only when the text that it replaces is the whole path.
            [[ $prefix != "$kept" && -d $text ]] && text+=/ && compopt -o nospace 2>/dev/null
            text=$prefix$text
            COMPREPLY+=("${text:${#kept}}")
        done < <(
            compgen -d -- "$typed"
            shopt -s nocasematch
            compgen -f -- "$typed" | while IFS= read -r text; do
                for filter in ${filters[@]+"${filters[@]}"}; do [[ $text == *"$filter" ]] && printf '%s\n' "$text"; done
            done
        )
    fi
    if ((${#COMPREPLY[@]})); then
        compopt -o filenames 2>/dev/null
        COMPREPLY+=(${words[@]+"${words[@]}"})
    elif ((${#words[@]})); then
        # A second Tab only lists, so it can show the words without their quoting.
        if [[ ${COMP_TYPE-} == 63 ]]; then COMPREPLY=("${words[@]}"); else COMPREPLY=("${inserts[@]}"); fi
    fi
}
complete -F _optline_app -- 'app' "$(printf %q 'app')"
