# `make install` and `make uninstall`.

PC_DIR = $(DESTDIR)$(libdir)/pkgconfig
CMAKE_DIR = $(DESTDIR)$(libdir)/cmake/masonry
CMAKE_FILES := masonry-config.cmake masonry-config-version.cmake
ifdef WINDOWS
RUNTIME_DIR = $(bindir)
RUNTIME := $(notdir $(SHARED))
else
RUNTIME_DIR = $(libdir)
RUNTIME := libmasonry.so.$(VERSION)
endif

# A path below the prefix is written relative to it, so that pkg-config can move the whole.
below_prefix = $(patsubst $(prefix)/%,$${prefix}/%,$(1))
FILL = sed -e 's|@prefix@|$(prefix)|' -e 's|@libdir@|$(libdir)|' \
	-e 's|@includedir@|$(includedir)|' -e 's|@pc_libdir@|$(call below_prefix,$(libdir))|' \
	-e 's|@pc_includedir@|$(call below_prefix,$(includedir))|' -e 's|@version@|$(VERSION)|' \
	-e 's|@major@|$(SOVERSION)|' -e 's|@runtime@|$(RUNTIME_DIR)/$(RUNTIME)|' \
	-e "s|@pointer_size@|$$(echo __SIZEOF_POINTER__ | $(CC) $(CFLAGS) -E -P - | tr -dc 0-9)|"

.PHONY: install uninstall

install: all
	$(INSTALL) -d '$(PC_DIR)' '$(CMAKE_DIR)' '$(DESTDIR)$(includedir)/masonry' \
		'$(DESTDIR)$(RUNTIME_DIR)'
	$(INSTALL) -m 644 $(HEADERS) '$(DESTDIR)$(includedir)/masonry'
	$(INSTALL) -m 644 $(STATIC) '$(DESTDIR)$(libdir)'
	$(INSTALL) -m 755 $(SHARED) '$(DESTDIR)$(RUNTIME_DIR)/$(RUNTIME)'
ifdef WINDOWS
	$(INSTALL) -m 644 $(SHARED_LINK) '$(DESTDIR)$(libdir)'
else
	ln -sf $(RUNTIME) '$(DESTDIR)$(libdir)/$(notdir $(SHARED))'
	ln -sf $(notdir $(SHARED)) '$(DESTDIR)$(libdir)/$(notdir $(SHARED_LINK))'
endif
	umask 022; $(FILL) masonry.pc.in >'$(PC_DIR)/masonry.pc'
	umask 022; set -e; for name in $(CMAKE_FILES); do \
		$(FILL) packaging/cmake/$$name.in >'$(CMAKE_DIR)'/$$name; \
	done

uninstall:
	rm -f $(foreach name,$(notdir $(HEADERS)),'$(DESTDIR)$(includedir)/masonry/$(name)')
	rm -f $(foreach name,$(notdir $(STATIC) $(SHARED) $(SHARED_LINK)),'$(DESTDIR)$(libdir)/$(name)')
	rm -f $(foreach name,$(CMAKE_FILES),'$(CMAKE_DIR)/$(name)')
	rm -f '$(DESTDIR)$(RUNTIME_DIR)/$(RUNTIME)' '$(PC_DIR)/masonry.pc'
	rmdir '$(CMAKE_DIR)' '$(DESTDIR)$(includedir)/masonry' 2>/dev/null || true
