#!/bin/sh
# Adds FracEpi to your menu and opens .fracepi files with it, from this folder. Needs no administrator.
# ./install.sh --remove takes both away again.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$share/applications/fracepi.desktop
kind=$share/mime/packages/fracepi.xml
icon=$share/icons/hicolor/scalable/apps/fracepi.svg

rm -f "$entry" "$kind" "$icon"
if [ "${1:-}" != --remove ]; then
    mkdir -p "${entry%/*}" "${kind%/*}" "${icon%/*}"
    cp "$here/fracepi.xml" "$kind"
    cp "$here/fracepi.svg" "$icon"
    quoted=$(printf '%s' "$here" | sed 's/[\\"`$]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    { grep -v '^Exec=' "$here/fracepi.desktop"; printf 'Exec="%s/fracepi" %%f\n' "$quoted"; } > "$entry"
fi
update-mime-database "$share/mime" 2>/dev/null || true
update-desktop-database "$share/applications" 2>/dev/null || true
