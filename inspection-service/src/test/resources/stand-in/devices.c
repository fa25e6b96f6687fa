/*
 * Preloaded into the ARM64 JVM, this answers the ioctls of gpiochip, spidev and i2c-dev. It only unpacks each call and
 * sends it to the class Kernel in the test's own JVM, which holds the state and the emulated chips.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <unistd.h>

/* In the order of Kernel.Call. */
enum { LINE_REQUEST, LINE_CONFIGURE, LINE_RELEASE, LINE_SET, LINE_GET, SPI_GET_MODE, SPI_SET_MODE, SPI_WRITE, I2C_WRITE, I2C_READ };
enum { PINS = 54, FILES = 4096 };

/* By file descriptor: the pin of a line handle plus one, and the address that an I2C file talks to. */
static int handle_pin[FILES], i2c_address[FILES];
static uint32_t line_flags[PINS];
static int kernel = -1;
static pid_t owner;
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;

__attribute__((constructor)) static void begin(void) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strncpy(address.sun_path, getenv("STAND_IN_KERNEL"), sizeof address.sun_path - 1);
    kernel = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connect(kernel, (struct sockaddr *) &address, sizeof address)) abort();
    owner = getpid();
    /* The JVM's children are programs of this computer's own architecture. */
    unsetenv("LD_PRELOAD");
}

static int fail(int error) {
    errno = error;
    return -1;
}

/* Returns as a system call does. A pin is set without waiting, since a bit-banged picture takes 150,000 such calls. */
static int call(int what, int target, int value, const void *data, int length) {
    int32_t head[] = {what, target, value, length}, answer = 0;
    struct iovec parts[] = {{head, sizeof head}, {(void *) data, length}};
    struct msghdr message = {.msg_iov = parts, .msg_iovlen = 2};
    pthread_mutex_lock(&turn);
    ssize_t done;
    while ((done = sendmsg(kernel, &message, MSG_NOSIGNAL)) < 0 && errno == EINTR) {}
    if (done >= 0 && what != LINE_SET) {
        while ((done = recv(kernel, &answer, sizeof answer, MSG_WAITALL)) < 0 && errno == EINTR) {}
    }
    pthread_mutex_unlock(&turn);
    return done <= 0 ? fail(ENODEV) : answer < 0 ? fail(-answer) : answer;
}

static int configure(int what, int pin, uint32_t flags, uint8_t level) {
    if (call(what, pin, flags, &level, 1) < 0) return -1;
    line_flags[pin] = GPIOLINE_FLAG_KERNEL | (flags & GPIOHANDLE_REQUEST_OUTPUT ? GPIOLINE_FLAG_IS_OUT : 0);
    return 0;
}

/* Edge events are refused: the product polls, and a listener thread that outlives its line crashes the JVM. */
static int gpio(int file, uint32_t request, void *argument) {
    int pin = handle_pin[file] - 1;
    struct gpiochip_info *chip = argument;
    struct gpioline_info *line = argument;
    struct gpiohandle_request *wanted = argument;
    struct gpiohandle_config *changed = argument;
    struct gpiohandle_data *levels = argument;
    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
        *chip = (struct gpiochip_info){"gpiochip0", "pinctrl-rp1", PINS};
        return 0;
    case GPIO_GET_LINEINFO_IOCTL:
        if (line->line_offset >= PINS) return fail(EINVAL);
        line->flags = line_flags[line->line_offset];
        return 0;
    case GPIO_GET_LINEHANDLE_IOCTL:
        if (configure(LINE_REQUEST, wanted->lineoffsets[0], wanted->flags, wanted->default_values[0])) return -1;
        wanted->fd = open("/dev/null", O_RDONLY | O_CLOEXEC);
        handle_pin[wanted->fd] = wanted->lineoffsets[0] + 1;
        return 0;
    }
    if (pin < 0) return fail(EINVAL);
    switch (request) {
    case GPIOHANDLE_SET_CONFIG_IOCTL:
        return configure(LINE_CONFIGURE, pin, changed->flags, changed->default_values[0]);
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return line_flags[pin] & GPIOLINE_FLAG_IS_OUT ? call(LINE_SET, pin, levels->values[0], NULL, 0) : fail(EPERM);
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL: {
        int level = call(LINE_GET, pin, 0, NULL, 0);
        levels->values[0] = level;
        return level < 0 ? -1 : 0;
    }
    }
    return fail(EINVAL);
}

static int spi(int file, uint32_t request, void *argument) {
    char link[32], path[64] = "";
    int bus, select;
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    if (readlink(link, path, sizeof path - 1) < 0 || sscanf(path, "/dev/spidev%d.%d", &bus, &select) != 2) return fail(ENOTTY);
    int device = 10 * bus + select;
    struct spi_ioc_transfer *transfer = argument;
    switch (request) {
    case SPI_IOC_RD_MODE32:
        *(uint32_t *) argument = call(SPI_GET_MODE, device, 0, NULL, 0);
        return 0;
    case SPI_IOC_WR_MODE32:
        return call(SPI_SET_MODE, device, *(uint32_t *) argument, NULL, 0);
    case SPI_IOC_MESSAGE(1):
        if (transfer->len > 4096) return fail(EMSGSIZE);
        if (transfer->bits_per_word != 8) return fail(EINVAL);
        return call(SPI_WRITE, device, transfer->speed_hz, (void *) transfer->tx_buf, transfer->len);
    case SPI_IOC_WR_LSB_FIRST:
        return *(uint8_t *) argument ? fail(EINVAL) : 0;
    case SPI_IOC_RD_LSB_FIRST:
    case SPI_IOC_RD_MAX_SPEED_HZ:
    case SPI_IOC_WR_MAX_SPEED_HZ:
    case SPI_IOC_RD_BITS_PER_WORD:
    case SPI_IOC_WR_BITS_PER_WORD:
        return 0;
    }
    return fail(ENOTTY);
}

/* The sensors' registers have two bytes, high byte first. */
static int i2c_transfer(struct i2c_rdwr_ioctl_data *transfer) {
    for (unsigned i = 0; i < transfer->nmsgs; i++) {
        struct i2c_msg *message = &transfer->msgs[i];
        int reads = message->flags & I2C_M_RD;
        if (reads && message->len != 2) return fail(EINVAL);
        int word = call(reads ? I2C_READ : I2C_WRITE, message->addr, 0, message->buf, reads ? 0 : message->len);
        if (word < 0) return -1;
        if (reads) {
            message->buf[0] = word >> 8;
            message->buf[1] = word;
        }
    }
    return transfer->nmsgs;
}

static int tracked(int file) {
    return file >= 0 && file < FILES;
}

int ioctl(int file, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    if (tracked(file)) {
        if (_IOC_TYPE(request) == _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)) return gpio(file, request, argument);
        if (_IOC_TYPE(request) == SPI_IOC_MAGIC) return spi(file, request, argument);
        if (request == I2C_RDWR) return i2c_transfer(argument);
        if (request == I2C_SLAVE) {
            i2c_address[file] = (intptr_t) argument & 0x7F;
            return 0;
        }
    }
    return syscall(SYS_ioctl, file, request, argument);
}

ssize_t write(int file, const void *data, size_t length) {
    return tracked(file) && i2c_address[file] ? call(I2C_WRITE, i2c_address[file], 0, data, length)
                                              : syscall(SYS_write, file, data, length);
}

/* A forked child closes its copies of the handles, which releases no line. */
int close(int file) {
    if (tracked(file) && (handle_pin[file] || i2c_address[file]) && getpid() == owner) {
        if (handle_pin[file]) {
            call(LINE_RELEASE, handle_pin[file] - 1, 0, NULL, 0);
            line_flags[handle_pin[file] - 1] = 0;
        }
        handle_pin[file] = i2c_address[file] = 0;
    }
    return syscall(SYS_close, file);
}
