#!/bin/sh
# Builds the main example in CMake projects: one finds a moved installation, one fetches by git.
set -eu
. tests/install/common.sh

# build PROJECT OPTION...
build() {
    project=$1
    shift
    quietly cmake -S "tests/install/$project" -B "$work/$project" -DEXAMPLE="$MAIN_EXAMPLE" "$@"
    quietly cmake --build "$work/$project"
}

install_under "$work/usr"
mv "$work/usr" "$work/moved"
build find -DCMAKE_PREFIX_PATH="$work/moved"
run_main_example "$work/find/shared"
run_main_example "$work/find/static"
echo "find_package works"

# A repository made from the tarball holds the tree as it is now, committed or not.
mkdir "$work/repository"
tar -xzf "$TARBALL" -C "$work/repository" --strip-components=1
(
    cd "$work/repository"
    git init -q -b main
    git add .
    git -c user.name=test -c user.email=test@libmasonry.invalid commit -q -m Import
)
for shared in OFF ON; do
    build fetch -DREPOSITORY="file://$work/repository" -DBUILD_SHARED_LIBS=$shared
    run_main_example "$work/fetch/host"
done
echo "FetchContent works, static and shared"
