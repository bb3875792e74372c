# Prometheus alert rules for Recourse's paywall, keeper, facilitator, arbiter and oracle.
# `page` means that sales have stopped or money is being lost. `ticket` can wait for the morning.
groups:
  - name: recourse
    rules:
      - alert: RecourseDown
        # `up` alone would match every job. This matches the targets that have served our metrics in the last day.
        expr: up == 0 and on (job, instance) last_over_time(recourse_gas_balance_ether[1d])
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: RecourseCheckFailing
        expr: recourse_health_status{check!="follower"} == 2
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "The {{ $labels.check }} check of {{ $labels.instance }} fails. Its /health says why."

      - alert: RecourseCheckWarning
        # A merchant who offers no tabs needs no delegate on the tab operator.
        expr: recourse_health_status{check!="tab delegate"} == 1
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: "The {{ $labels.check }} check of {{ $labels.instance }} warns. Its /health says why."

      - alert: RecourseGasRunningOut
        expr: recourse_gas_balance_ether < rate(recourse_gas_spent_ether_total[6h]) * 3 * 86400
        for: 30m
        labels: { severity: ticket }
        annotations:
          summary: "At this rate {{ $labels.instance }} runs out of ETH within three days. Top up its key."

      - alert: RecourseMoneyAtRisk
        expr: recourse_at_risk_tokens > 0
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "{{ $value }} is overdue for collection, and will go back to its payers. The log of the keeper says why."

      - alert: RecourseSalesFailing
        expr: |
          sum by (job) (increase(recourse_sales_total{outcome="failed"}[15m])) >= 5
          and
          sum by (job) (rate(recourse_sales_total{outcome="failed"}[15m]))
            > 0.1 * sum by (job) (rate(recourse_sales_total[15m]))
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "Over a tenth of the sales of {{ $labels.job }} fail in their handlers, and are refunded."

      - alert: RecourseFollowerBehind
        expr: recourse_follower_lag_seconds > 300
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} is {{ $value | humanizeDuration }} behind the chain, so it sees disputes late."

      - alert: RecourseChainStalled
        expr: recourse_chain_head_age_seconds > 120
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "The newest block at the RPC of {{ $labels.instance }} is {{ $value | humanizeDuration }} old."

      - alert: RecourseTransactionStuck
        expr: recourse_queue_age_seconds{queue="transactions"} > 120
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "A transaction of {{ $labels.instance }} has been pending for {{ $value | humanizeDuration }}."

      - alert: RecourseQueueStuck
        expr: recourse_queue_age_seconds{queue!="transactions"} > 900
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "The {{ $labels.queue }} queue of {{ $labels.instance }} has an item that has waited {{ $value | humanizeDuration }}."
