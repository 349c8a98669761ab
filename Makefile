# libmasonry. Needs GNU make and a C99 compiler; everything is written below $(BUILD).

VERSION := 1.0.0
SOVERSION := 1

BUILD ?= build
prefix ?= /usr/local
libdir ?= $(prefix)/lib
includedir ?= $(prefix)/include
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wvla -Wcast-qual -Wundef -Wdouble-promotion -Wformat=2
COMPILE = $(CC) -std=c99 $(WARNINGS) -Iinclude $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

LIB_SOURCES := $(sort $(wildcard lib/*/*.c))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/%.o)
HEADERS := $(sort $(wildcard include/masonry/*.h))
STATIC := $(BUILD)/libmasonry.a
SHARED := $(BUILD)/libmasonry.so.$(SOVERSION)

.PHONY: all install clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(STATIC) $(SHARED)

$(BUILD)/lib/%.o: lib/%.c
	@mkdir -p $(@D)
	$(COMPILE) -Ilib -DMASONRY_BUILD -fPIC -fvisibility=hidden -c $< -o $@

$(STATIC): $(LIB_OBJECTS)
	rm -f $@
	$(AR) qcs $@ $^

$(SHARED): $(LIB_OBJECTS)
	$(LINK) -shared -Wl,-soname,$(@F) $^ -lm -o $@
	ln -sf $(@F) $(BUILD)/libmasonry.so

install: all
	install -d $(DESTDIR)$(libdir)/pkgconfig $(DESTDIR)$(includedir)/masonry
	install -m 644 $(HEADERS) $(DESTDIR)$(includedir)/masonry
	install -m 644 $(STATIC) $(SHARED) $(DESTDIR)$(libdir)
	ln -sf $(notdir $(SHARED)) $(DESTDIR)$(libdir)/libmasonry.so
	sed -e 's|@prefix@|$(prefix)|' -e 's|@libdir@|$(libdir)|' -e 's|@includedir@|$(includedir)|' \
		-e 's|@version@|$(VERSION)|' masonry.pc.in >$(DESTDIR)$(libdir)/pkgconfig/masonry.pc

clean:
	rm -rf $(BUILD)

include $(sort $(wildcard tests/*.mk tests/*/*.mk bench/*.mk doc/*.mk packaging/*.mk))
-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
