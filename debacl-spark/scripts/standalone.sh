# Sourced from the project's root. Starts a standalone Spark master and two one-core workers on
# 127.0.0.1, from the jars that ./debacl resolves, and stops them when the script exits.
# Sets: scratch (a temporary directory), master (the URL), bundle, workers (their process ids).

./debacl tree --help --spark local >/dev/null
export SPARK_HOME="$PWD/target/launcher/home-with-spark/spark"
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_SCALA_VERSION=2.13
bundle=$SPARK_HOME/debacl-spark-bundle.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
scratch=$(mktemp -d)
export SPARK_LOCAL_DIRS="$scratch"
started=

stop_all() {
  status=$?
  trap - EXIT
  # A worker stops its executors as it goes.
  # shellcheck disable=SC2086 # several process ids
  kill $started 2>/dev/null || :
  wait
  if [ "$status" = 0 ]; then rm -rf "$scratch"; else echo "The logs are in $scratch." >&2; fi
  exit "$status"
}
trap stop_all EXIT
trap 'exit 130' HUP INT TERM

fail() {
  echo "Error: $1" >&2
  exit 1
}

# Replaces the calling shell, so that a background call's $! is the JVM.
spark_class() {
  exec "$java" "@$SPARK_HOME/jvm.options" -XX:+UseSerialGC \
    "-Dlog4j2.configurationFile=$SPARK_HOME/log4j2.properties" -cp "$SPARK_HOME/jars/*" "$@"
}

# daemon NAME CLASS ARGUMENT...: Spark cannot turn a daemon's web page off, so it takes a free port.
daemon() {
  log=$scratch/$1.log
  shift
  : >"$log"
  spark_class -Xmx256m -XX:TieredStopAtLevel=1 -Ddebacl.spark.log=info -Dspark.master.rest.enabled=false \
    "$@" --host 127.0.0.1 --port 0 --webui-port 0 >>"$log" 2>&1 &
  started="$! $started"
}

# await FILE PATTERN COUNT PROCESS: waits until so many lines match.
await() {
  deadline=$(($(date +%s) + 300))
  until [ "$(grep -c "$2" "$1")" -ge "$3" ]; do
    kill -0 "$4" 2>/dev/null || fail "Spark ended before $1 showed '$2'."
    [ "$(date +%s)" -lt "$deadline" ] || fail "$1 did not show '$2' in five minutes."
    sleep 0.1
  done
}

# submit DRIVER_OPTIONS ARGUMENT...: what spark-submit runs, with a driver heap of 512 MB.
submit() {
  driver_options=$1
  shift
  # shellcheck disable=SC2086 # several options
  spark_class -Xmx512m $driver_options org.apache.spark.deploy.SparkSubmit --master "$master" \
    --conf spark.ui.enabled=false --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1 \
    --conf "spark.sql.warehouse.dir=$scratch/warehouse" "$@"
}

daemon master org.apache.spark.deploy.master.Master
await "$scratch/master.log" 'Starting Spark master at' 1 $!
master=$(sed -n 's/.*Starting Spark master at //p' "$scratch/master.log")
workers=
for worker in worker1 worker2; do
  daemon "$worker" org.apache.spark.deploy.worker.Worker "$master" --cores 1 --memory 4g --work-dir "$scratch/$worker"
  workers="$workers $!"
done
await "$scratch/master.log" 'Registering worker' 2 $!
echo "Spark runs at $master, with two workers." >&2
