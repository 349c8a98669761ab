# `make check-platforms` builds both libraries with other compilers and for other machines, and runs
# the reference tables on each. `make check-platform-NAME` takes one. The tools' names are Debian's.

cross = CC=$(1)-gcc AR=$(1)-ar
MINGW := x86_64-w64-mingw32
WINE ?= wine
WINE_RUN = env WINEPREFIX=$(abspath $(BUILD))/windows/wine WINEPATH=$(abspath $(BUILD))/windows \
	WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml= $(WINE)

PLATFORMS := clang musl i686 aarch64 windows
PLATFORM_clang = CC=clang
PLATFORM_musl = CC=musl-gcc
PLATFORM_i686 = $(call cross,i686-linux-gnu) \
	RUN='qemu-i386 -L /usr/i686-linux-gnu -E LD_LIBRARY_PATH=/usr/i686-linux-gnu/lib'
PLATFORM_aarch64 = $(call cross,aarch64-linux-gnu) RUN='qemu-aarch64 -L /usr/aarch64-linux-gnu'
PLATFORM_windows = $(call cross,$(MINGW)) RUN='$(WINE_RUN)' check-windows

.PHONY: check-platforms $(PLATFORMS:%=check-platform-%) check-windows

check-platforms: $(PLATFORMS:%=check-platform-%)

$(PLATFORMS:%=check-platform-%): check-platform-%:
	$(MAKE) BUILD=$(BUILD)/$* CFLAGS='-O2 -Werror' $(PLATFORM_$*) all check-reference

# After the tables, so that only one process sets Wine up.
check-windows: all check-reference
	+RUN='$(RUN)' OBJDUMP=$(MINGW)-objdump $(SCRIPT) tests/install/windows.sh
