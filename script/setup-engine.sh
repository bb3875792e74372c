#!/usr/bin/env bash
# Prepares Podman on Debian or Ubuntu for the tests, with no registry: the base images are stand-ins,
# made from this machine's own programs. An image that already has one of their names is kept.
set -euo pipefail
PATH=$PATH:/usr/sbin

install_packages() {
  local wanted=(podman buildah runc busybox-static python3-pytest gcc libc6-dev) missing=()
  # A build that may use the network gets a bridge, or a user-mode stack without root.
  if ((EUID == 0)); then wanted+=(iptables); else wanted+=(uidmap slirp4netns fuse-overlayfs); fi
  { cargo --version && rustc --version; } &>/dev/null || wanted+=(cargo rustc)

  for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  echo "Installing ${missing[*]}"
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# crun refuses a machine with both kinds of cgroup, and Podman's default ulimits are above what a
# virtual machine may grant.
configure_podman() {
  local folder=/etc/containers/containers.conf.d
  ((EUID == 0)) || folder=${XDG_CONFIG_HOME:-$HOME/.config}/containers/containers.conf.d
  [[ -e $folder/50-recourse.conf ]] && return

  echo "Writing $folder/50-recourse.conf"
  mkdir -p "$folder"
  cat >"$folder/50-recourse.conf" <<'CONF'
[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]

[engine]
runtime = "runc"
CONF
}

# The functions below fill the image whose folder is $root.

add_files() { cp --parents --dereference --recursive --no-clobber --target-directory "$root" "$@"; }

# Those that a program finds beside itself, as rustc does, are copied with it.
add_libraries_of() {
  local libraries
  mapfile -t libraries < <(ldd "$@" | grep -oP '\s\K/\S+(?= \(0x)' | grep -v '/\.\./' | sort -u)
  add_files "${libraries[@]}"
}

add_busybox() {
  mkdir -p "$root"/{etc,root,usr/{bin,lib,lib64,local/{bin,lib}}}
  mkdir -m 1777 "$root/tmp"
  ln -s usr/bin usr/lib usr/lib64 "$root"
  printf '%s\n' root:x:0:0::/root:/bin/sh nobody:x:65534:65534::/:/bin/false >"$root/etc/passwd"
  printf '%s\n' root:x:0: nogroup:x:65534: >"$root/etc/group"

  cp /bin/busybox "$root/usr/bin"
  for tool in $(/bin/busybox --list); do
    [[ -e $root/usr/bin/$tool ]] || ln -s busybox "$root/usr/bin/$tool"
  done
}

add_node() {
  local node npm
  node=$(node --print process.execPath)
  npm=$(dirname "$(realpath "$(command -v npm)")")/..
  cp "$node" "$root/usr/local/bin/node"
  add_libraries_of "$node"
  mkdir "$root/usr/local/lib/node_modules"
  cp --recursive --dereference "$npm" "$root/usr/local/lib/node_modules/npm"
  ln -s ../lib/node_modules/npm/bin/npm-cli.js "$root/usr/local/bin/npm"
  ln -s ../lib/node_modules/npm/bin/npx-cli.js "$root/usr/local/bin/npx"
}

add_python() {
  local python library
  python=$(realpath /usr/bin/python3)
  library=/usr/lib/$(basename "$python")
  add_files "$python" /usr/bin/pytest
  add_libraries_of "$python" "$library"/lib-dynload/*.so
  tar --create --directory / --exclude 'config-3*' --exclude test --exclude sitecustomize.py \
    "${library#/}" | tar --extract --directory "$root"
  for module in pytest _pytest pluggy iniconfig packaging attr py py.py pygments exceptiongroup tomli; do
    [[ ! -e /usr/lib/python3/dist-packages/$module ]] || add_files "/usr/lib/python3/dist-packages/$module"
  done
  ln -s "$python" "$root/usr/bin/python3"
  ln -s "$python" "$root/usr/bin/python"
}

add_rust() {
  local sysroot target cargo
  sysroot=$(rustc --print sysroot)
  target=$(rustc --print target-libdir)
  cargo=$sysroot/bin/cargo
  [[ -e $cargo ]] || cargo=$(command -v cargo)
  add_libraries_of "$sysroot"/bin/{rustc,rustdoc} "$cargo"

  # rustup's toolchain moves out of its owner's home. Debian's stays where its links point.
  local prefix=/usr/local
  [[ $sysroot == /usr ]] && prefix=/usr
  cp "$sysroot"/bin/{rustc,rustdoc} "$cargo" "$root$prefix/bin"
  find "$sysroot/lib" -maxdepth 1 \( -name 'librustc_driver*' -o -name 'libLLVM*' -o -name 'libstd-*' \) \
    -exec cp --target-directory "$root$prefix/lib" {} +
  local copy=$root$prefix${target#"$sysroot"}
  mkdir -p "$copy"
  find -L "$target" -maxdepth 1 -type f ! -name '*_rt.*' ! -name '*.so' \
    -exec cp --target-directory "$copy" {} +
  if [[ -e $target/../bin/rust-lld && $prefix == /usr/local ]]; then
    mkdir -p "$copy/../bin/gcc-ld"
    cp "$target"/../bin/rust-{lld,objcopy} "$copy/../bin"
    cp "$target/../bin/gcc-ld/ld.lld" "$copy/../bin/gcc-ld"
  fi
  add_linker
}

# gcc as a driver for the linker, without its compilers.
add_linker() {
  add_files /usr/bin/{cc,ld} "$(cc -print-prog-name=collect2)" "$(cc -print-prog-name=lto-wrapper)"
  add_libraries_of /usr/bin/{cc,ld}
  for file in {Scrt1,crt1,crti,crtn,crtbegin,crtbeginS,crtend,crtendS}.o liblto_plugin.so \
    lib{gcc,gcc_eh,c_nonshared,dl,pthread,rt,util}.a lib{c,m,gcc_s}.so libgcc_s.so.1 libm.so.6 libmvec.so.1; do
    file=$(cc -print-file-name="$file")
    [[ $file != /* ]] || add_files "$(realpath --no-symlinks "$file")"
  done
}

# import_image <function that adds to busybox> <command> <name>...
import_image() {
  local add=$1 command=$2 missing=() root=$scratch/$1 id
  for name in "${@:3}"; do
    grep -qxF "docker.io/library/$name" <<<"$present" || missing+=("docker.io/library/$name")
  done
  ((${#missing[@]})) || return 0

  add_busybox
  "$add"
  tar --create --file "$root.tar" --owner 0 --group 0 --directory "$root" .
  id=$(podman import --quiet --change "CMD [\"$command\"]" --change 'LABEL recourse.stand-in=true' \
    --change 'ENV PATH=/usr/local/bin:/usr/bin' "$root.tar")
  podman tag "$id" "${missing[@]}"
  echo "Imported a stand-in for ${missing[*]}"
}

install_packages
configure_podman

scratch=$(mktemp -d)
trap 'wait; rm -rf "$scratch"' EXIT
present=$(podman images --format '{{.Repository}}:{{.Tag}}')
umask 022

imports=()
import_image add_rust sh rust:1 & imports+=($!)
import_image add_node node node:20 & imports+=($!)
import_image add_python python3 python:3.11 & imports+=($!)
import_image true sh busybox:latest alpine:latest & imports+=($!)
for import in "${imports[@]}"; do wait "$import"; done
