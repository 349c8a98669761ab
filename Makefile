# libmasonry. Needs GNU make and a C99 compiler; everything is written below $(BUILD).
# doc/building.md lists the targets and the variables.

version_part = $(shell awk '$$2 == "MASONRY_VERSION_$(1)" { print $$3 }' include/masonry/core.h)
SOVERSION := $(call version_part,MAJOR)
RELEASE := $(SOVERSION).$(call version_part,MINOR)
VERSION := $(RELEASE).$(call version_part,PATCH)

BUILD ?= build
prefix ?= /usr/local
bindir ?= $(prefix)/bin
libdir ?= $(prefix)/lib
includedir ?= $(prefix)/include
INSTALL ?= install
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g -ffile-prefix-map='$(CURDIR)'=.

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wvla -Wcast-qual -Wundef -Wformat=2
# Without contraction, a processor with fused multiply-add rounds as the others do.
COMPILE = $(CC) -std=c99 -ffp-contract=off $(WARNINGS) -Iinclude $(LINKAGE) $(CPPFLAGS) $(CFLAGS) \
	-MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

LIB_SOURCES := $(sort $(wildcard lib/*/*.c))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/%.o)
HEADERS := $(sort $(wildcard include/masonry/*.h))
STATIC := $(BUILD)/libmasonry.a

# SHARED is the file that a program loads, and SHARED_LINK the one that it links to.
WINDOWS := $(filter %mingw32 %windows-gnu,$(shell $(CC) -dumpmachine))
ifdef WINDOWS
EXE := .exe
# mingw-w64's isnan() and its kin convert to float in a branch that is never taken.
WARNINGS += -Wno-float-conversion
LINKAGE := -DMASONRY_STATIC
SHARED := $(BUILD)/libmasonry-$(SOVERSION).dll
SHARED_LINK := $(BUILD)/libmasonry.dll.a
else
LIB_CFLAGS := -fPIC -fvisibility=hidden
SHARED := $(BUILD)/libmasonry.so.$(SOVERSION)
SHARED_LINK := $(BUILD)/libmasonry.so
endif

.PHONY: all static shared clean
.DELETE_ON_ERROR:
.SECONDARY:

all: static shared
static: $(STATIC)
shared: $(SHARED) $(SHARED_LINK)

$(BUILD)/lib/%.o: lib/%.c
	@mkdir -p $(@D)
	$(COMPILE) -Ilib -DMASONRY_BUILD $(LIB_CFLAGS) -c $< -o $@

$(STATIC): $(LIB_OBJECTS)
	rm -f $@
	$(AR) qcsD $@ $^

ifdef WINDOWS
# Only the DLL's objects may export: a program linked with them would export the API too.
$(BUILD)/dll/%.o: LINKAGE :=
$(BUILD)/dll/%.o: lib/%.c
	@mkdir -p $(@D)
	$(COMPILE) -Ilib -DMASONRY_BUILD -c $< -o $@

$(SHARED) $(SHARED_LINK) &: $(LIB_SOURCES:lib/%.c=$(BUILD)/dll/%.o)
	$(LINK) -shared -static-libgcc -Wl,--no-insert-timestamp,--out-implib,$(SHARED_LINK) $^ \
		-o $(SHARED)
else
$(SHARED): $(LIB_OBJECTS) packaging/masonry.map
	$(LINK) -shared -Wl,-soname,$(@F),--version-script,packaging/masonry.map $(LIB_OBJECTS) -lm -o $@

$(SHARED_LINK): $(SHARED)
	ln -sf $(<F) $@
endif

clean:
	rm -rf $(BUILD)

include $(sort $(wildcard tests/*.mk tests/*/*.mk bench/*.mk doc/*.mk packaging/*.mk))
-include $(wildcard $(addprefix $(BUILD)/,$(foreach top,lib dll tests bench doc,$(top)/*.d $(top)/*/*.d)))
