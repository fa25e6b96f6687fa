#!/bin/bash
# Installs, uses, upgrades and purges a package: life.sh PACKAGE EMPTY_FOLDER PORT. DebianPackageIT runs it in mount
# and process namespaces of its own. All changes go to an overlay in memory, so this computer stays as it is.
set -euo pipefail

if [ "$1" != inside ]; then
  [ $$ = 1 ] || { echo "Run it under: unshare --mount --pid --fork" >&2; exit 2; }
  mount -t tmpfs none "$2"
  cd "$2"
  mkdir changes work root
  mount -t overlay none -o lowerdir=/,upperdir=changes,workdir=work root
  mount -t proc none root/proc
  mount -t tmpfs none root/run
  mount -t tmpfs none root/tmp
  [ ! -e root/var/lib/epd-inspect ] || { echo "This test needs a computer without epd-inspect's data folder." >&2; exit 2; }
  mount --rbind /dev root/dev
  cp "$1" root/tmp/new.deb
  cp "$0" root/tmp/life.sh
  exec env -u JAVA_HOME chroot root bash /tmp/life.sh inside "$3"
fi

trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2; cat /tmp/server.log >&2' ERR
export EPD_INSPECT_JAVA_OPTS=-XX:TieredStopAtLevel=1
port=$2
data=/var/lib/epd-inspect
unit=/usr/lib/systemd/system/epd-inspect.service
enabled=/etc/systemd/system/multi-user.target.wants/epd-inspect.service
api() { curl -sS --fail-with-body -H "Authorization: Bearer $token" -H 'Content-Type: application/json' "127.0.0.1:$port/api/v1/$1" "${@:2}"; }
fingerprint() { find "$data" -type f -exec cksum {} + | sort | cksum; }

# There is no systemd in here, so this does what the unit says.
start() {
  # shellcheck disable=SC2046
  setpriv --reuid="$(sed -n 's/^User=//p' $unit)" --regid=epd --init-groups --no-new-privs \
    $(sed -n 's/^ExecStart=//p' $unit) --port "$port" --simulate >/tmp/server.log 2>&1 &
  server=$!
  curl -s --retry 120 --retry-connrefused --retry-delay 1 "127.0.0.1:$port/q/health/ready" >/dev/null
}

dpkg --install /tmp/new.deb >&2
echo "groups: $(id -Gn epd | tr ' ' '\n' | sort | xargs)"
echo "data folder: $(stat -c '%U %a' $data)"
[ -L $enabled ]
echo "systemd-analyze: [$(systemd-analyze verify $unit 2>&1)]"

token=$(epd-inspect token create --name test --role admin)
start
api lots -d '{"lotId": "L", "model": "OKRA0266BNS800F34", "size": 1}' >/dev/null
echo "verdict: $(api 'lots/L/inspections?wait=true' -d '{"serial": "S-CLEAN"}' | jq -r .verdict)"
api 'lots/L/report.pdf?language=zh' -o /tmp/report.pdf
echo "report: $(head -c 4 /tmp/report.pdf)"
kill $server
wait $server || echo "stopped with: $?"
echo "files of others: $(find $data ! -user epd | wc -l)"

# dpkg runs the same steps for the same version as for a later one.
echo 'station: {name: edited}' >>$data/settings.yaml
before=$(fingerprint)
systemctl --root=/ disable --quiet epd-inspect
dpkg --install /tmp/new.deb >&2
[ ! -L $enabled ]
[ "$(fingerprint)" = "$before" ]
echo "after the upgrade: $(epd-inspect token list | grep -c test) token"

before=$(fingerprint)
dpkg --remove epd-inspect >&2
dpkg --purge epd-inspect >&2
[ ! -e /usr/lib/epd-inspect ] && [ ! -e /usr/bin/epd-inspect ] && [ ! -e $unit ] || false
[ "$(fingerprint)" = "$before" ]
echo "after the purge: $(find $data -name 'white.*' -path '*/pictures/*' -user epd | wc -l) white picture"
