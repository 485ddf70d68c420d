// The scripts know nothing of the commands. They ask `somesy __complete` at every Tab, so a saved one stays right after
// an upgrade. It gets the words of the command line, up to the one that is being typed, and `candidates.ts` answers.

import { fail } from '../../diagnostics/diagnostic.js';
import { quote } from '../../model/text.js';
import { type Call, EXIT, SHELLS } from '../command.js';

// This needs neither the package bash-completion nor a newer bash than 3.2, which macOS has.
const BASH = `_somesy() {
  local line words=("\${COMP_WORDS[@]:1:COMP_CWORD-1}")
  # bash makes three words of --format=json, and completes only the last.
  local typed=\${2#=}
  COMPREPLY=()
  compopt +o default 2>/dev/null
  while IFS= read -r line; do
    if [[ $line == :files ]]; then
      compopt -o default 2>/dev/null
    else
      COMPREPLY+=("\${line%%$'\\t'*}")
    fi
  done < <(somesy __complete "\${words[@]}" "$typed" 2>/dev/null)
}
complete -o default -F _somesy somesy
`;

const ZSH = `#compdef somesy
_somesy() {
  local -a answers=(\${(f)"$(somesy __complete "\${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
  if [[ $answers == :files ]]; then
    compset -P '--*='
    _files
  else
    answers=("\${(@)answers/$'\\t'/:}")
    _describe somesy answers
  fi
}
if [[ $funcstack[1] == _somesy ]]; then
  _somesy "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _somesy somesy
fi
`;

const FISH = `function __somesy_answers
    set -l words (commandline -opc)
    set -e words[1]
    set -l typed (commandline -ct)
    somesy __complete $words "$typed" 2>/dev/null
end
complete -c somesy -e
complete -c somesy -f -a '(__somesy_answers | string match -v :files)'
complete -c somesy -F -n '__somesy_answers | string match -q :files'
`;

const POWERSHELL = `Register-ArgumentCompleter -Native -CommandName somesy -ScriptBlock {
    param($typed, $command, $cursor)
    $words = @($command.CommandElements | Select-Object -Skip 1 |
        Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
    # Windows PowerShell would drop an empty argument.
    if (-not $typed) { $typed = ' ' }
    # Without an answer, PowerShell completes file names.
    somesy __complete @words $typed 2>$null | Where-Object { $_ -ne ':files' } | ForEach-Object {
        $word, $help = $_ -split "\`t"
        if (-not $help) { $help = $word }
        [System.Management.Automation.CompletionResult]::new($word, $word, 'ParameterValue', $help)
    }
}
`;

const SCRIPTS: Readonly<Record<(typeof SHELLS)[number], string>> = {
  bash: BASH,
  zsh: ZSH,
  fish: FISH,
  powershell: POWERSHELL,
};

export function runCompletion({ operands: [name = ''], terminal }: Call): number {
  const shell = SHELLS.find((known) => known === name);
  if (!shell) fail('usage', `There is no completion for ${quote(name)}.`, `Choose from ${SHELLS.join(', ')}.`);
  terminal.out.write(SCRIPTS[shell]);
  return EXIT.done;
}
